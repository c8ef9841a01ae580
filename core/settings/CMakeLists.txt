fixtura_core_folder(settings
    USES base formats ruby schema source
    SOURCES
        language.cpp language.h project_options.h settings.cpp settings.h user_settings.cpp user_settings.h)
