fixtura_core_folder(plan
    USES backup base database resolve schema
    SOURCES
        append_scope.cpp append_scope.h batch.cpp batch.h dependents.cpp dependents.h foreign_keys.cpp foreign_keys.h
        load_job.h old_orphans.cpp old_orphans.h plan.cpp plan.h policy.cpp policy.h row_matcher.cpp row_matcher.h
        table_family.cpp table_family.h table_plan.cpp table_plan.h triggers.cpp triggers.h written_tables.cpp
        written_tables.h)
