fixtura_core_folder(check
    USES base code formats resolve schema source
    SOURCES
        accessors.cpp baseline.cpp baseline.h certainty.cpp changed_values.cpp checks.cpp checks.h column_limits.cpp
        columns.cpp counter_caches.cpp duplicates.cpp enums.cpp folding.cpp folding.h index_expression.cpp
        index_expression.h labels_in_tests.cpp model_and_table.cpp normalizing.cpp outside_files.cpp outside_files.h
        readability.cpp references.cpp rules.h shared_folders.cpp silencing.cpp silencing.h yaml_pitfalls.cpp)
