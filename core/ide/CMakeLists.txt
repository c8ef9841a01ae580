fixtura_core_folder(ide
    USES base code edit formats renaming resolve source
    SOURCES
        input_watcher.cpp input_watcher.h lookup.cpp lookup.h queries.cpp queries.h recovery.cpp recovery.h
        search.cpp search.h)
