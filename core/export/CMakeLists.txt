fixtura_core_folder(export
    USES base formats query resolve
    SOURCES
        query_export.cpp query_export.h row_export.cpp row_export.h)
