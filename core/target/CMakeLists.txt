fixtura_core_folder(target
    USES base database plan rails_app schema settings source
    SOURCES
        catalogs.cpp catalogs.h database_config.cpp database_config.h database_yml.cpp database_yml.h keys.cpp
        keys.h model_connections.cpp model_connections.h)
