fixtura_core_folder(changes
    USES base database erb formats project rails_app resolve settings source
    SOURCES
        diff_report.cpp diff_report.h git.cpp git.h overlaid_revision.cpp overlaid_revision.h record_merge.cpp
        record_merge.h revision.cpp revision.h row_comparison.cpp row_comparison.h row_diff.cpp row_diff.h trial.cpp
        trial.h volatile_sources.cpp volatile_sources.h yaml_outline.cpp yaml_outline.h)
