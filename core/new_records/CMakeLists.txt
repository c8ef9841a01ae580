fixtura_core_folder(new_records
    USES base changes check edit formats renaming resolve
    SOURCES
        example_values.cpp example_values.h free_labels.cpp free_labels.h label_maker.cpp label_maker.h
        neighbours.cpp neighbours.h new_sets.cpp new_sets.h record_maker.cpp record_maker.h starter.cpp starter.h
        unique_keys.cpp unique_keys.h)
