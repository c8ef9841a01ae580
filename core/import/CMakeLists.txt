fixtura_core_folder(import
    USES base edit erb formats ide new_records project resolve settings sheets source
    SOURCES
        cell_reader.cpp cell_reader.h csv_to_yaml.cpp csv_to_yaml.h erb_comparison.cpp erb_comparison.h
        file_roles.cpp file_roles.h import.cpp import.h import_cells.cpp import_cells.h import_columns.cpp
        import_columns.h record_finder.cpp record_finder.h reference_matcher.cpp reference_matcher.h upgrade.cpp
        upgrade.h)
