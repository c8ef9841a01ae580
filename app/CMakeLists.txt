add_library(fixtura-allocator OBJECT)
fixtura_sources(fixtura-allocator allocator_linux.cpp)
target_link_libraries(fixtura-allocator PUBLIC ${MIMALLOC_LIBRARY})

add_subdirectory(worker)

add_executable(fixtura-cli)
fixtura_sources(fixtura-cli cli/*.cpp lsp/*.cpp)
target_link_libraries(fixtura-cli PRIVATE fixtura-allocator fixtura-core)
target_compile_definitions(fixtura-cli PRIVATE FIXTURA_VERSION="${PROJECT_VERSION}")
target_precompile_headers(fixtura-cli PRIVATE ${FIXTURA_CORE_HEADERS})
add_dependencies(fixtura-cli fixtura-worker)

add_executable(fixtura)
fixtura_sources(fixtura desktop/*.cpp)
target_link_libraries(fixtura PRIVATE fixtura-allocator fixtura-ui)
target_compile_definitions(fixtura PRIVATE FIXTURA_VERSION="${PROJECT_VERSION}")
add_dependencies(fixtura fixtura-worker)
