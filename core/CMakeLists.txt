add_library(fixtura-core STATIC)
fixtura_sources(fixtura-core */*.cpp database/*/*.cpp)
target_link_libraries(fixtura-core
    PUBLIC Qt6::Core Qt6::Sql
    PRIVATE PkgConfig::LibYaml PkgConfig::YamlCpp PkgConfig::Uchardet PkgConfig::Seccomp ZLIB::ZLIB
            SQLite::SQLite3 nlohmann_json::nlohmann_json PkgConfig::Crypt PkgConfig::TreeSitter ruby-grammar)
target_include_directories(fixtura-core SYSTEM PRIVATE ${LIBPQ_INCLUDE_DIR})
target_precompile_headers(fixtura-core PRIVATE ${FIXTURA_CORE_HEADERS})

cmake_path(RELATIVE_PATH FIXTURA_WORKER_DIR BASE_DIRECTORY ${CMAKE_INSTALL_BINDIR} OUTPUT_VARIABLE worker_from_bin)
cmake_path(RELATIVE_PATH FIXTURA_WORKER_DIR BASE_DIRECTORY ${CMAKE_INSTALL_LIBDIR} OUTPUT_VARIABLE worker_from_lib)
set_source_files_properties(ruby/ruby_process.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON
    COMPILE_DEFINITIONS "FIXTURA_WORKER_FROM_BIN=\"${worker_from_bin}\";FIXTURA_WORKER_FROM_LIB=\"${worker_from_lib}\"")

file(GLOB_RECURSE embedded CONFIGURE_DEPENDS ../resources/ruby/* ../resources/prelude/gems/* ../resources/demo/*)
qt_add_resources(fixtura-core embedded PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${embedded})

file(GLOB catalogues ../translations/*.ts)
qt_add_translations(fixtura-core TS_FILES ${catalogues} RESOURCE_PREFIX /translations LRELEASE_OPTIONS -silent)

add_subdirectory(library)
