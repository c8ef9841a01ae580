fixtura_core_folder(dump
    USES base database edit export formats load new_records plan records resolve schema source
    SOURCES
        dump.cpp dump.h dump_fields.cpp dump_fields.h dump_labels.cpp dump_labels.h dump_losses.cpp dump_losses.h
        dump_masks.cpp dump_masks.h dump_merge.cpp dump_merge.h dump_recognition.cpp dump_recognition.h
        dump_selection.cpp dump_selection.h)
