fixtura_core_folder(load
    USES base database resolve schema source
    SOURCES
        append.cpp append.h backup.cpp backup.h batch.cpp batch.h bound_chunks.cpp chunks.cpp chunks.h dependents.cpp
        dependents.h foreign_keys.cpp foreign_keys.h history.cpp history.h ledger.cpp ledger.h load_job.h loader.cpp
        loader.h old_orphans.cpp old_orphans.h past_loads.cpp past_loads.h plan.cpp plan.h policy.cpp policy.h
        restoring.cpp restoring.h row_hash.cpp row_hash.h row_matcher.cpp row_matcher.h row_scope.cpp row_scope.h
        saved_table.cpp saved_table.h sql_script.cpp sql_script.h tabbed_chunks.cpp
        tabbed_chunks.h table_family.cpp table_family.h table_plan.cpp table_plan.h table_writer.cpp table_writer.h
        transaction.cpp transaction.h triggers.cpp triggers.h undo_file.cpp undo_file.h undo_format.cpp undo_format.h
        undo_version_1.cpp undo_writer.cpp undo_writer.h written_tables.cpp written_tables.h)
target_link_libraries(fixtura-load PRIVATE SQLite::SQLite3 ZLIB::ZLIB)
