fixtura_core_folder(import
    USES base edit erb formats ide project resolve schema settings source
    SOURCES
        cell_reader.cpp cell_reader.h csv_to_yaml.cpp csv_to_yaml.h erb_comparison.cpp erb_comparison.h file_roles.cpp
        file_roles.h headers.cpp headers.h import.cpp import.h import_cells.cpp import_cells.h
        import_columns.cpp import_columns.h local_spelling.cpp
        local_spelling.h ods.cpp other_formats.cpp other_formats.h reference_matcher.cpp reference_matcher.h sheet.cpp
        sheet.h spreadsheet_leftovers.cpp spreadsheet_leftovers.h upgrade.cpp upgrade.h workbook.cpp workbook.h xlsx.cpp
        zip_archive.cpp zip_archive.h)
target_link_libraries(fixtura-import PRIVATE PkgConfig::LibZip)
