fixtura_core_folder(source
    USES base
    SOURCES
        cache.cpp cache.h change_set.cpp change_set.h commit.cpp commit.h conflict_markers.cpp conflict_markers.h
        encoding.cpp encoding.h file_swap.cpp file_swap.h files.cpp
        files.h finding.cpp finding.h intent.h source_file.cpp source_file.h span.h
        text_edit.cpp text_edit.h text_merge.cpp text_merge.h text_search.cpp text_search.h)
target_link_libraries(fixtura-source PRIVATE dtl)
