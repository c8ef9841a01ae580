fixtura_core_folder(ide
    USES base code edit erb formats resolve source
    SOURCES
        input_watcher.cpp input_watcher.h lookup.cpp lookup.h queries.cpp queries.h search.cpp search.h)
