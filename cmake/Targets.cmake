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
target_link_options(fixtura-options INTERFACE LINKER:--as-needed)
if(FIXTURA_FUZZ)
    target_compile_options(fixtura-options INTERFACE -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
    target_link_options(fixtura-options INTERFACE -fsanitize=address,undefined)
endif()

# Gives a target the project's options, and the C++ files that the patterns match.
function(fixtura_sources target)
    file(GLOB sources CONFIGURE_DEPENDS ${ARGN})
    target_sources(${target} PRIVATE ${sources})
    target_link_libraries(${target} PRIVATE fixtura-options)
    # File-local names are unique within a folder, so a unity build may join just those files.
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    foreach(source ${sources})
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

set(FIXTURA_CORE_HEADERS
    <QCoreApplication> <QDir> <QHash> <QMap> <QRegularExpression> <QSet> <QStringList> <QTimeZone>
    <algorithm> <functional> <memory> <mutex> <optional> <span> <variant> <vector>)
set(FIXTURA_WIDGET_HEADERS
    <QAction> <QApplication> <QDialog> <QFutureWatcher> <QHeaderView> <QKeyEvent> <QLabel> <QLineEdit> <QMenu> <QPainter>
    <QPlainTextEdit> <QPushButton> <QTableView> <QTimer> <QTreeWidget> <QVBoxLayout> <QtConcurrentRun>)
set(FIXTURA_WORKER_DIR ${CMAKE_INSTALL_LIBEXECDIR}/fixtura)
