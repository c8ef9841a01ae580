fixtura_core_folder(ruby
    USES base schema source
    SOURCES
        app_code.cpp app_code.h declarations.cpp declarations.h file_broker.cpp file_broker.h password_hashes.cpp
        password_hashes.h recording.cpp recording.h
        respelling.cpp respelling.h rewriter.cpp rewriter.h ruby_finder.cpp ruby_finder.h
        ruby_process.cpp ruby_process.h sandbox_access.cpp sandbox_access.h sandbox_host.cpp sandbox_host.h
        statement_kinds.cpp statement_kinds.h syntax_tree.cpp syntax_tree.h translation.cpp translation.h
        worker_files.cpp worker_files.h worker_protocol.h writes.cpp writes.h)
target_link_libraries(fixtura-ruby
    PRIVATE PkgConfig::Crypt PkgConfig::TreeSitter ruby-grammar fixtura-resources)

cmake_path(RELATIVE_PATH FIXTURA_WORKER_DIR BASE_DIRECTORY ${CMAKE_INSTALL_BINDIR} OUTPUT_VARIABLE worker_from_bin)
cmake_path(RELATIVE_PATH FIXTURA_WORKER_DIR BASE_DIRECTORY ${CMAKE_INSTALL_LIBDIR} OUTPUT_VARIABLE worker_from_lib)
set_source_files_properties(worker_files.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON
    COMPILE_DEFINITIONS "FIXTURA_WORKER_FROM_BIN=\"${worker_from_bin}\";FIXTURA_WORKER_FROM_LIB=\"${worker_from_lib}\"")
