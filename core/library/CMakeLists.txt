# The public face of core, for tests. Nothing else of core is exported.
add_library(Fixtura SHARED)
add_library(Fixtura::Fixtura ALIAS Fixtura)
fixtura_sources(Fixtura Fixtura/fixtures.cpp)
target_sources(Fixtura PUBLIC FILE_SET HEADERS FILES Fixtura/Fixtures.h)
target_link_libraries(Fixtura PUBLIC Qt6::Core Qt6::Sql PRIVATE fixtura-core)
check_linker_flag(CXX LINKER:--exclude-libs,ALL FIXTURA_HAS_EXCLUDE_LIBS)
if(FIXTURA_HAS_EXCLUDE_LIBS AND NOT FIXTURA_PORTABLE)
    target_link_options(Fixtura PRIVATE LINKER:--exclude-libs,ALL)
endif()
set_target_properties(Fixtura PROPERTIES
    VERSION ${PROJECT_VERSION} SOVERSION 0 LIBRARY_OUTPUT_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
add_dependencies(Fixtura fixtura-worker)
