fixtura_core_folder(code
    USES base erb resolve ruby source
    SOURCES
        code_references.cpp code_references.h declared_sets.cpp declared_sets.h id_uses.cpp id_uses.h
        label_uses.cpp label_uses.h suspect_tests.cpp suspect_tests.h test_code.cpp
        test_code.h test_file.cpp test_file.h unused.cpp unused.h written_ids.cpp written_ids.h)
