fixtura_core_folder(backup
    USES base database schema source
    SOURCES
        backup.cpp backup.h backup_file.cpp backup_file.h backup_format.cpp backup_format.h backup_store.cpp
        backup_store.h backup_table.cpp backup_table.h backup_version_1.cpp backup_writer.cpp backup_writer.h
        ledger.cpp ledger.h row_hash.cpp row_hash.h row_scope.cpp row_scope.h)
target_link_libraries(fixtura-backup PRIVATE ZLIB::ZLIB)
