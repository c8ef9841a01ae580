fixtura_core_folder(database
    USES base resolve schema
    SOURCES
        browsing.cpp browsing.h bulk_command.h connection.cpp connection.h connection_spec.cpp connection_spec.h
        dialect.cpp dialect.h next_ids.h server_address.cpp stored_code.h stored_form.cpp stored_form.h
        stored_table.cpp stored_table.h mysql/mysql_catalog.cpp mysql/mysql_catalog.h mysql/mysql_dialect.cpp
        mysql/mysql_load_data.cpp mysql/mysql_load_data.h mysql/mysql_stored_code.cpp mysql/mysql_stored_code.h
        mysql/mysql_tls.cpp mysql/mysql_tls.h postgresql/postgresql_catalog.cpp postgresql/postgresql_catalog.h
        postgresql/postgresql_constraints.cpp postgresql/postgresql_constraints.h postgresql/postgresql_copy.cpp
        postgresql/postgresql_copy.h postgresql/postgresql_dialect.cpp postgresql/postgresql_sequences.cpp
        postgresql/postgresql_sequences.h sqlite/create_schema.cpp sqlite/create_schema.h sqlite/create_tables.cpp
        sqlite/create_tables.h sqlite/sqlite_catalog.cpp sqlite/sqlite_catalog.h sqlite/sqlite_dialect.cpp
        sqlite/sqlite_native.cpp sqlite/sqlite_native.h)
target_link_libraries(fixtura-database PUBLIC Qt6::Sql PRIVATE SQLite::SQLite3 libpq-headers)
