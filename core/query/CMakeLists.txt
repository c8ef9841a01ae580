fixtura_core_folder(query
    USES base database resolve
    SOURCES
        fixture_query.cpp fixture_query.h)
target_link_libraries(fixtura-query PRIVATE SQLite::SQLite3)
