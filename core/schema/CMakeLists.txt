fixtura_core_folder(schema
    USES base source
    SOURCES
        app_facts.cpp app_facts.h casting.h domains.cpp domains.h loss.cpp loss.h renamings.cpp renamings.h
        model_inference.cpp model_inference.h models.cpp models.h schema.cpp schema.h schema_rb.cpp schema_readers.h
        sql_syntax.h sql_tokens.cpp sql_tokens.h structure_sql.cpp table_names.cpp table_names.h views.cpp views.h
        wanted_class.h)
