fixtura_core_folder(edit
    USES base changes check code erb formats resolve settings source
    SOURCES
        appending.cpp appending.h children.cpp children.h clipboard.cpp clipboard.h csv_editor.cpp dropping_ids.cpp
        dropping_ids.h duplication.cpp duplication.h example_values.cpp example_values.h family.cpp family.h
        file_editor.cpp file_editor.h free_labels.cpp free_labels.h new_sets.cpp new_sets.h
        intents.cpp intents.h label_following.cpp label_following.h label_maker.cpp
        label_maker.h lines.cpp lines.h linking.cpp linking.h neighbours.cpp neighbours.h overwriting.cpp overwriting.h
        record_maker.cpp record_maker.h records.cpp records.h recovery.cpp recovery.h removal.cpp removal.h rename.cpp
        rename.h selections.cpp selections.h set_editor.cpp set_editor.h set_renaming.cpp set_renaming.h
        settings_file.cpp settings_file.h single_file_editor.cpp slots.cpp slots.h starter.cpp starter.h
        reverting.cpp reverting.h undeclared_links.cpp undeclared_links.h
        unique_keys.cpp unique_keys.h yaml_editor.cpp)
