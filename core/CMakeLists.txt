add_library(fixtura-core STATIC)
fixtura_sources(fixtura-core */*.cpp)
target_link_libraries(fixtura-core
    PUBLIC Qt6::Core Qt6::Sql
    PRIVATE PkgConfig::LibYaml PkgConfig::YamlCpp PkgConfig::Uchardet PkgConfig::Seccomp ZLIB::ZLIB
            nlohmann_json::nlohmann_json)
target_precompile_headers(fixtura-core PRIVATE ${FIXTURA_CORE_HEADERS})

cmake_path(RELATIVE_PATH FIXTURA_WORKER_DIR BASE_DIRECTORY ${CMAKE_INSTALL_BINDIR} OUTPUT_VARIABLE worker_from_bin)
target_compile_definitions(fixtura-core PRIVATE FIXTURA_WORKER_FROM_BIN="${worker_from_bin}")

file(GLOB_RECURSE embedded CONFIGURE_DEPENDS ../resources/ruby/* ../resources/demo/*)
qt_add_resources(fixtura-core embedded PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${embedded})
