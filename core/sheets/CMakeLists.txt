fixtura_core_folder(sheets
    USES base formats resolve schema source
    SOURCES
        headers.cpp headers.h local_spelling.cpp local_spelling.h ods.cpp other_formats.cpp other_formats.h
        sheet.cpp sheet.h spreadsheet_leftovers.cpp spreadsheet_leftovers.h workbook.cpp workbook.h xlsx.cpp
        zip_archive.cpp zip_archive.h)
target_link_libraries(fixtura-sheets PRIVATE PkgConfig::LibZip)
