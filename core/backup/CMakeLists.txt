fixtura_core_folder(backup
    USES base database schema source
    SOURCES
        backup.cpp backup.h history.cpp history.h ledger.cpp ledger.h row_hash.cpp row_hash.h row_scope.cpp row_scope.h
        saved_table.cpp saved_table.h undo_file.cpp undo_file.h undo_format.cpp undo_format.h undo_version_1.cpp
        undo_writer.cpp undo_writer.h)
target_link_libraries(fixtura-backup PRIVATE ZLIB::ZLIB)
