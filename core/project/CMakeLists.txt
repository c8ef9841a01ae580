fixtura_core_folder(project
    USES base check code erb formats rails_app resolve settings source
    SOURCES
        demo.cpp demo.h project.cpp project.h review.cpp review.h selection.cpp selection.h validation.cpp validation.h)
target_link_libraries(fixtura-project PRIVATE fixtura-resources)
