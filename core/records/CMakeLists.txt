fixtura_core_folder(records
    USES base changes check edit formats new_records renaming resolve source
    SOURCES
        children.cpp children.h clipboard.cpp clipboard.h duplication.cpp duplication.h family.cpp family.h
        fixes.cpp fixes.h records.cpp records.h removal.cpp removal.h reverting.cpp reverting.h)
