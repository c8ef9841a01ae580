fixtura_core_folder(changes
    USES base erb project resolve source
    SOURCES
        row_comparison.cpp row_comparison.h trial.cpp trial.h)
