find_package(Qt6 6.4 REQUIRED COMPONENTS Core Concurrent Sql LinguistTools)
if(FIXTURA_WINDOW)
    find_package(Qt6 REQUIRED COMPONENTS Widgets Svg)
endif()
find_package(ZLIB REQUIRED)
find_package(SQLite3 REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)

find_package(PkgConfig REQUIRED)
pkg_check_modules(LibYaml REQUIRED IMPORTED_TARGET yaml-0.1)
pkg_check_modules(YamlCpp REQUIRED IMPORTED_TARGET yaml-cpp)
pkg_check_modules(LibZip REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(Crypt REQUIRED IMPORTED_TARGET libxcrypt)
pkg_check_modules(TreeSitter REQUIRED IMPORTED_TARGET tree-sitter)

# libpq itself comes with Qt's driver, if that is ever used.
find_path(LIBPQ_INCLUDE_DIR libpq-fe.h PATH_SUFFIXES postgresql REQUIRED)
add_library(libpq-headers INTERFACE)
target_include_directories(libpq-headers SYSTEM INTERFACE ${LIBPQ_INCLUDE_DIR})

find_path(DTL_INCLUDE_DIR dtl/dtl.hpp REQUIRED)
add_library(dtl INTERFACE)
target_include_directories(dtl SYSTEM INTERFACE ${DTL_INCLUDE_DIR})

# The bytecode must come from the Ruby that the worker embeds, and not from a version manager's.
pkg_check_modules(Ruby REQUIRED IMPORTED_TARGET ruby>=3.1)
pkg_get_variable(RUBY_PROGRAM ruby ruby)

# The worker knows where two kinds of processor keep the arguments of a system call.
if(FIXTURA_PORTABLE OR NOT "${CMAKE_SYSTEM_NAME} ${CMAKE_SYSTEM_PROCESSOR}" MATCHES "^Linux (x86_64|aarch64)$")
    set(Seccomp_FOUND FALSE)
else()
    pkg_check_modules(Seccomp IMPORTED_TARGET libseccomp)
    find_library(MIMALLOC_LIBRARY mimalloc)
endif()
if(NOT Seccomp_FOUND)
    message(STATUS "Without seccomp, the sandbox has no wall, and runs only the projects that you trust.")
endif()

# Ruby's grammar: an installed library, or else the C source that scripts/ruby-grammar brings.
find_library(RUBY_GRAMMAR_LIBRARY tree-sitter-ruby)
if(RUBY_GRAMMAR_LIBRARY)
    add_library(ruby-grammar INTERFACE)
    target_link_libraries(ruby-grammar INTERFACE ${RUBY_GRAMMAR_LIBRARY})
else()
    set(RUBY_GRAMMAR_SOURCE ${PROJECT_SOURCE_DIR}/build-deps/tree-sitter-ruby/src CACHE PATH "tree-sitter-ruby's src")
    if(NOT EXISTS ${RUBY_GRAMMAR_SOURCE}/parser.c)
        message(FATAL_ERROR "tree-sitter-ruby is missing. Install it, or run scripts/ruby-grammar.")
    endif()
    add_library(ruby-grammar STATIC ${RUBY_GRAMMAR_SOURCE}/parser.c ${RUBY_GRAMMAR_SOURCE}/scanner.c)
    target_include_directories(ruby-grammar PRIVATE ${RUBY_GRAMMAR_SOURCE})
    set_target_properties(ruby-grammar PROPERTIES UNITY_BUILD OFF)
endif()
