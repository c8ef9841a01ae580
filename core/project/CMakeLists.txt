fixtura_core_folder(project
    USES base check code erb formats rails_app resolve schema settings source
    SOURCES
        demo.cpp demo.h fixture_files.cpp fixture_files.h project.cpp project.h resolved_sets.cpp resolved_sets.h
        review.cpp review.h selection.cpp selection.h validation.cpp validation.h)
target_link_libraries(fixtura-project PRIVATE fixtura-resources)
