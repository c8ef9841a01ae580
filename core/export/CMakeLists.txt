fixtura_core_folder(export
    USES base formats resolve
    SOURCES
        row_export.cpp row_export.h)
