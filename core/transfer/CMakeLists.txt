fixtura_core_folder(transfer
    USES base database edit erb formats ide load plan project resolve schema source
    SOURCES
        csv_to_yaml.cpp csv_to_yaml.h dump.cpp dump.h dump_fields.cpp dump_fields.h dump_labels.cpp dump_labels.h
        dump_losses.cpp dump_losses.h dump_masks.cpp dump_masks.h
        dump_recognition.cpp dump_recognition.h dump_merge.cpp dump_merge.h dump_selection.cpp dump_selection.h
        erb_comparison.cpp erb_comparison.h file_roles.cpp file_roles.h label_maker.cpp label_maker.h
        local_spelling.cpp local_spelling.h masked_erb.cpp masked_erb.h row_export.cpp row_export.h
        spreadsheet_leftovers.cpp spreadsheet_leftovers.h upgrade.cpp upgrade.h)
