# cmake -DALLOWED=FOLDER;... -DSOURCES=FILE;... -P CheckIncludes.cmake
# Fails if a source includes a file of the project from any other folder than the allowed ones of core. The compiler
# cannot tell, since all includes start at the project's root.
cmake_minimum_required(VERSION 3.25)

foreach(source ${SOURCES})
    file(STRINGS ${source} includes REGEX "^#include \"(app|core|ui|tests)/")
    foreach(include ${includes})
        string(REGEX REPLACE "^#include \"core/([a-z_]+)/.*" "\\1" folder "${include}")
        if(NOT folder IN_LIST ALLOWED)
            cmake_path(ABSOLUTE_PATH source)
            message(FATAL_ERROR "${source}: ${include} names a folder that is not among USES in CMakeLists.txt.")
        endif()
    endforeach()
endforeach()
