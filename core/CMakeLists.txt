# What the programs carry inside them. Qt wants a library to have a source of its own.
file(CONFIGURE OUTPUT empty.cpp CONTENT "")
add_library(fixtura-resources STATIC ${CMAKE_CURRENT_BINARY_DIR}/empty.cpp)
target_link_libraries(fixtura-resources PRIVATE fixtura-options Qt6::Core)

file(GLOB_RECURSE embedded CONFIGURE_DEPENDS ../resources/ruby/* ../resources/demo/*)
qt_add_resources(fixtura-resources embedded PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${embedded})

file(GLOB catalogues ../translations/*.ts)
qt_add_translations(fixtura-resources TS_FILES ${catalogues} RESOURCE_PREFIX /translations LRELEASE_OPTIONS -silent)

# All the folders, for the programs and the tests.
add_library(fixtura-core INTERFACE)

# Each uses only those before it.
foreach(folder base source schema ruby erb formats resolve code check database backup plan
        settings rails_app project changes target load edit renaming new_records records query ide export dump sheets import)
    add_subdirectory(${folder})
    target_link_libraries(fixtura-core INTERFACE fixtura-${folder})
endforeach()

add_subdirectory(library)
