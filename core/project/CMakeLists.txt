fixtura_core_folder(project
    USES base check code database erb formats load resolve ruby schema source
    SOURCES
        app_config.cpp app_config.h app_description.cpp app_description.h app_environment.cpp app_environment.h
        app_reader.cpp app_reader.h blueprints.cpp
        blueprints.h boot_plan.cpp boot_plan.h bundle.cpp bundle.h catalogs.cpp catalogs.h database_config.cpp
        database_config.h database_entries.cpp database_entries.h database_traits.cpp database_traits.h demo.cpp demo.h
        keys.cpp keys.h language.cpp language.h layout.cpp layout.h loading.cpp loading.h
        model_connections.cpp model_connections.h own_rails.cpp own_rails.h prepare_load.cpp prepare_load.h project.cpp
        project.h project_options.h remembered_facts.cpp remembered_facts.h review.cpp review.h selection.cpp
        selection.h settings.cpp settings.h uploads.cpp uploads.h user_settings.cpp user_settings.h validation.cpp validation.h)
target_link_libraries(fixtura-project PRIVATE fixtura-resources)
