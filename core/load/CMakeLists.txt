fixtura_core_folder(load
    USES backup base check database plan project rails_app resolve schema source target
    SOURCES
        bound_chunks.cpp chunks.cpp chunks.h load.cpp load.h load_backups.cpp load_backups.h loader.cpp loader.h
        loading.cpp loading.h placeholders.cpp placeholders.h prepare_load.cpp prepare_load.h restore.cpp restore.h
        restore_check.cpp restore_check.h schema_to_create.cpp schema_to_create.h sql_script.cpp sql_script.h
        tabbed_chunks.cpp tabbed_chunks.h table_writer.cpp table_writer.h transaction.cpp transaction.h uploads.cpp
        uploads.h)
target_link_libraries(fixtura-load PRIVATE SQLite::SQLite3)
