cmake_minimum_required(VERSION 3.25)
project(Fixtura VERSION 0.1.0 DESCRIPTION "Editor and loader for Rails-style fixtures" LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release)
endif()

option(FIXTURA_WERROR "Treat compiler warnings as errors" OFF)
option(FIXTURA_FUZZ "Build the libFuzzer targets, and everything with sanitizers (needs Clang)" OFF)

include(GNUInstallDirs)
include(CTest)
include(cmake/Dependencies.cmake)
include(cmake/Targets.cmake)

add_subdirectory(core)
add_subdirectory(app)
