fixtura_core_folder(resolve
    USES base formats schema
    SOURCES
        app_answers.h cast.cpp cast.h explanations.cpp fixture_set.cpp fixture_set.h inference.cpp inference.h
        labels.cpp missing_classes.cpp missing_classes.h provenance.h resolver.cpp resolver.h row_plan.cpp row_plan.h
        set_shape.cpp set_shape.h snapshot.cpp snapshot.h)
