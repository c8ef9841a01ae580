# To link mimalloc is enough for it to serve every allocation of a program.
add_library(fixtura-allocator INTERFACE)
if(MIMALLOC_LIBRARY AND NOT FIXTURA_SANITIZE)
    target_link_libraries(fixtura-allocator INTERFACE ${MIMALLOC_LIBRARY})
endif()

add_subdirectory(worker)

add_executable(fixtura-cli)
fixtura_sources(fixtura-cli archive_files.cpp archive_files.h
    cli/activity.cpp cli/activity.h
    cli/add.cpp cli/changing_files.cpp cli/changing_files.h cli/check.cpp cli/command.cpp cli/command.h cli/convert.cpp
    cli/databases.cpp cli/demo.cpp cli/diff.cpp cli/drop_ids.cpp cli/dump.cpp cli/duplicate.cpp cli/finding_display.cpp
    cli/finding_display.h cli/guarded_load.cpp cli/guarded_load.h cli/identify.cpp cli/import.cpp cli/load.cpp cli/lsp.cpp
    cli/finding_reports.cpp cli/finding_reports.h cli/merge_file.cpp cli/query.cpp
    cli/main.cpp cli/reading_sheets.cpp cli/reading_sheets.h cli/rename.cpp cli/restore.cpp cli/show.cpp cli/sql.cpp
    cli/terminal.cpp cli/terminal.h cli/unused.cpp cli/upgrade.cpp
    lsp/features.cpp lsp/features.h lsp/protocol.cpp
    lsp/protocol.h lsp/served_project.cpp lsp/served_project.h lsp/server.cpp lsp/server.h lsp/transport.cpp
    lsp/transport.h)
target_link_libraries(fixtura-cli PRIVATE fixtura-allocator fixtura-core)
target_compile_definitions(fixtura-cli PRIVATE FIXTURA_VERSION="${PROJECT_VERSION}")
target_precompile_headers(fixtura-cli PRIVATE ${FIXTURA_CORE_HEADERS})
add_dependencies(fixtura-cli fixtura-worker)

if(FIXTURA_WINDOW)
    add_executable(fixtura)
    fixtura_sources(fixtura archive_files.cpp archive_files.h desktop/main.cpp)
    target_link_libraries(fixtura PRIVATE fixtura-allocator fixtura-ui)
    target_compile_definitions(fixtura PRIVATE FIXTURA_VERSION="${PROJECT_VERSION}")
    add_dependencies(fixtura fixtura-worker)
endif()
