include(CheckLinkerFlag)

# What every target of the project is compiled with.
add_library(fixtura-options INTERFACE)
target_include_directories(fixtura-options INTERFACE ${PROJECT_SOURCE_DIR})
target_compile_definitions(fixtura-options INTERFACE
    QT_NO_CAST_FROM_ASCII QT_NO_CAST_TO_ASCII QT_NO_CAST_FROM_BYTEARRAY QT_NO_FOREACH
    QT_NO_NARROWING_CONVERSIONS_IN_CONNECT QT_DISABLE_DEPRECATED_BEFORE=0x060400)
# Aggregates here rely on their default member values, and Qt 6.4 lacks the successors of what later ones deprecate.
target_compile_options(fixtura-options INTERFACE
    -Wall -Wextra -Wpedantic "$<$<COMPILE_LANGUAGE:CXX>:-Wnon-virtual-dtor;-Woverloaded-virtual>"
    -Wno-missing-field-initializers
    -Wno-deprecated-declarations $<$<BOOL:${FIXTURA_WERROR}>:-Werror>
    -ffile-prefix-map=${PROJECT_SOURCE_DIR}=.)
# So that a rule without a name, or any other value that a switch forgets, does not compile in any build.
target_compile_options(fixtura-options INTERFACE -Werror=switch)
check_linker_flag(CXX LINKER:--as-needed FIXTURA_HAS_AS_NEEDED)
if(FIXTURA_HAS_AS_NEEDED AND NOT FIXTURA_PORTABLE)
    target_link_options(fixtura-options INTERFACE LINKER:--as-needed)
endif()
if(FIXTURA_SANITIZE OR FIXTURA_FUZZ)
    # Not the worker: Ruby scans the stack and jumps across it, and a sanitizer cannot work behind the wall.
    set(is_sanitized "$<NOT:$<BOOL:$<TARGET_PROPERTY:EMBEDS_RUBY>>>")
    set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
    target_compile_options(fixtura-options INTERFACE "$<${is_sanitized}:${sanitizers}>")
    target_link_options(fixtura-options INTERFACE "$<${is_sanitized}:${sanitizers}>")
endif()
if(FIXTURA_COVERAGE)
    # Not the worker, which could not write its counts.
    set(counting "$<$<NOT:$<BOOL:$<TARGET_PROPERTY:EMBEDS_RUBY>>>:--coverage>")
    target_compile_options(fixtura-options INTERFACE ${counting})
    target_link_options(fixtura-options INTERFACE ${counting})
endif()
if(FIXTURA_FUZZ)
    target_compile_options(fixtura-options INTERFACE $<${is_sanitized}:-fsanitize=fuzzer-no-link>)
endif()

# Gives a target the project's options, and these C++ files.
function(fixtura_sources target)
    target_link_libraries(${target} PRIVATE fixtura-options)
    # File-local names are unique within a folder, so a unity build may join just those files.
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    foreach(source ${ARGN})
        cmake_path(ABSOLUTE_PATH source)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME group)
        target_sources(${target} PRIVATE ${source})
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

# fixtura_core_folder(NAME [USES FOLDER...] SOURCES FILE...) makes the library fixtura-NAME of the current folder.
# Its build fails if a file includes one of a folder that is not among USES.
function(fixtura_core_folder name)
    cmake_parse_arguments(PARSE_ARGV 1 folder "" "" "USES;SOURCES")
    add_library(fixtura-${name} STATIC includes.checked)
    fixtura_sources(fixtura-${name} ${folder_SOURCES})
    foreach(used ${folder_USES})
        if(NOT TARGET fixtura-${used})
            message(FATAL_ERROR "core/${name} cannot use core/${used}, which does not come before it in core/CMakeLists.txt.")
        endif()
        target_link_libraries(fixtura-${name} PUBLIC fixtura-${used})
    endforeach()
    # A static library need not wait until those that it uses are built.
    set_target_properties(fixtura-${name} PROPERTIES OPTIMIZE_DEPENDENCIES ON)
    if(name STREQUAL base)
        target_precompile_headers(fixtura-base PRIVATE ${FIXTURA_CORE_HEADERS})
    else()
        target_precompile_headers(fixtura-${name} REUSE_FROM fixtura-base)
    endif()

    set(checker ${PROJECT_SOURCE_DIR}/cmake/CheckIncludes.cmake)
    set(stamp ${CMAKE_CURRENT_BINARY_DIR}/includes.checked)
    add_custom_command(OUTPUT ${stamp}
        COMMAND ${CMAKE_COMMAND} "-DALLOWED=${name};${folder_USES}" "-DSOURCES=${folder_SOURCES}" -P ${checker}
        COMMAND ${CMAKE_COMMAND} -E touch ${stamp}
        DEPENDS ${checker} ${folder_SOURCES}
        WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
        COMMENT "Checking the includes of core/${name}"
        VERBATIM)
endfunction()

set(FIXTURA_CORE_HEADERS
    <QCoreApplication> <QDir> <QHash> <QMap> <QRegularExpression> <QSet> <QStringList> <QTimeZone>
    <algorithm> <functional> <memory> <mutex> <optional> <span> <variant> <vector>)
set(FIXTURA_WIDGET_HEADERS
    <QAction> <QApplication> <QDialog> <QFutureWatcher> <QHeaderView> <QKeyEvent> <QLabel> <QLineEdit> <QMenu> <QPainter>
    <QPlainTextEdit> <QPushButton> <QTableView> <QTimer> <QTreeWidget> <QVBoxLayout> <QtConcurrentRun>)
set(FIXTURA_WORKER_DIR ${CMAKE_INSTALL_LIBEXECDIR}/fixtura)
