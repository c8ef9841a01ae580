fixtura_core_folder(rails_app
    USES base database erb formats resolve ruby schema settings source
    SOURCES
        app_config.cpp app_config.h app_description.cpp app_description.h app_environment.cpp app_environment.h
        app_reader.cpp app_reader.h app_schemas.cpp app_schemas.h boot_plan.cpp boot_plan.h bundle.cpp bundle.h
        config_passwords.cpp config_passwords.h configured_associations.cpp configured_associations.h
        database_entries.cpp database_entries.h database_traits.cpp database_traits.h layout.cpp layout.h
        migrations.cpp migrations.h own_rails.cpp own_rails.h remembered_facts.cpp remembered_facts.h
        schema_files.cpp schema_files.h)
