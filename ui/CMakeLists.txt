add_library(fixtura-ui STATIC)
set_target_properties(fixtura-ui PROPERTIES AUTOMOC ON)
# Each folder uses only those before it.
fixtura_sources(fixtura-ui
    support/background.h support/calm_style.cpp support/calm_style.h support/elided_label.cpp support/elided_label.h
    support/key_scheme.h support/message_bar.cpp support/message_bar.h support/theme.cpp support/theme.h
    support/widgets.cpp support/widgets.h

    workspace/documents.cpp workspace/documents.h workspace/edit_history.cpp workspace/edit_history.h
    workspace/evaluator.cpp workspace/evaluator.h workspace/head_changes.cpp workspace/head_changes.h
    workspace/location.h workspace/placeholders.cpp workspace/placeholders.h workspace/workspace.cpp
    workspace/workspace.h

    models/cell_look.cpp models/cell_look.h models/column_order.cpp models/column_order.h models/findings_model.cpp
    models/findings_model.h models/query_model.cpp models/query_model.h models/record_model.cpp models/record_model.h
    models/row_order.cpp models/row_order.h models/set_model.cpp models/set_model.h models/sets_model.cpp
    models/sets_model.h models/stored_table_model.cpp models/stored_table_model.h

    editor/code_view.cpp editor/code_view.h editor/find_bar.cpp editor/find_bar.h editor/highlighter.h
    editor/source_editor.cpp editor/source_editor.h editor/template_highlighter.cpp

    diagram/diagram_view.cpp diagram/diagram_view.h diagram/graph.cpp diagram/graph.h

    dialogs/conflict_dialog.cpp dialogs/conflict_dialog.h dialogs/help_windows.cpp dialogs/help_windows.h
    dialogs/output_files.cpp dialogs/output_files.h dialogs/quick_open.cpp dialogs/quick_open.h
    dialogs/settings_dialogs.cpp dialogs/settings_dialogs.h

    records/change_preview.cpp records/change_preview.h records/delete_dialog.cpp records/delete_dialog.h
    records/drop_ids_dialog.cpp records/drop_ids_dialog.h records/duplicate_dialog.cpp records/duplicate_dialog.h
    records/place_tree.cpp records/place_tree.h records/rename_dialog.cpp records/rename_dialog.h

    import/column_mapping.cpp import/column_mapping.h import/convert_dialog.cpp import/convert_dialog.h
    import/encoding_dialog.cpp import/encoding_dialog.h import/import_dialog.cpp import/import_dialog.h
    import/sheet_widgets.cpp import/sheet_widgets.h

    grid/cell_delegate.cpp grid/cell_delegate.h grid/cell_editors.cpp grid/cell_editors.h grid/cell_view.cpp
    grid/cell_view.h grid/column_layout.cpp grid/column_layout.h grid/filter_header.cpp grid/filter_header.h
    grid/grid_view.cpp grid/grid_view.h grid/label_header.cpp grid/label_header.h grid/record_form.cpp
    grid/record_form.h grid/text_dialog.cpp grid/text_dialog.h

    loading/connection_dialog.cpp loading/connection_dialog.h loading/destinations_delegate.cpp
    loading/destinations_delegate.h loading/dump_dialog.cpp loading/dump_dialog.h loading/load_controller.cpp
    loading/load_controller.h loading/plan_dialog.cpp loading/plan_dialog.h loading/target_box.cpp loading/target_box.h

    pages/database_page.cpp pages/database_page.h pages/diagram_page.cpp pages/diagram_page.h pages/file_page.h
    pages/page.h pages/page_tabs.cpp pages/page_tabs.h pages/query_page.cpp pages/query_page.h pages/rows_page.cpp
    pages/rows_page.h pages/set_page.cpp pages/set_page.h pages/source_pane.cpp pages/source_pane.h

    panels/changes_panel.cpp panels/changes_panel.h panels/fix_menu.cpp panels/fix_menu.h panels/panels.cpp
    panels/panels.h panels/problem_counter.cpp panels/problem_counter.h panels/problems_panel.cpp
    panels/problems_panel.h panels/record_panel.cpp panels/record_panel.h panels/sets_panel.cpp panels/sets_panel.h
    panels/work_indicator.cpp panels/work_indicator.h

    commands/change_commands.cpp commands/check_commands.cpp commands/command.cpp commands/command.h
    commands/commands.cpp commands/commands.h commands/database_commands.cpp commands/database_commands.h
    commands/edit_commands.cpp commands/file_commands.cpp commands/go_commands.cpp commands/help_commands.cpp
    commands/record_commands.cpp commands/set_commands.cpp commands/shortcuts.cpp commands/shortcuts.h
    commands/view_commands.cpp

    main_window.cpp main_window.h welcome_window.cpp welcome_window.h windows.cpp windows.h)
target_link_libraries(fixtura-ui PUBLIC fixtura-core Qt6::Widgets Qt6::Concurrent PRIVATE Qt6::Svg)
target_precompile_headers(fixtura-ui PRIVATE ${FIXTURA_CORE_HEADERS} ${FIXTURA_WIDGET_HEADERS})

file(GLOB icons CONFIGURE_DEPENDS ../resources/icons/*.svg)
qt_add_resources(fixtura-ui icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})
file(GLOB manual CONFIGURE_DEPENDS ../docs/*.md ../docs/*.png)
qt_add_resources(fixtura-ui manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

# Debian 12 has only the Qt 5 build, which cannot share a process with Qt 6.
find_package(KF6SyntaxHighlighting QUIET)
if(KF6SyntaxHighlighting_FOUND)
    set(FIXTURA_HIGHLIGHTER KSyntaxHighlighting)
    target_sources(fixtura-ui PRIVATE editor/engines/kde_highlighter.cpp)
    target_link_libraries(fixtura-ui PRIVATE KF6::SyntaxHighlighting)
else()
    set(FIXTURA_HIGHLIGHTER built-in)
    target_sources(fixtura-ui PRIVATE editor/engines/builtin_highlighter.cpp)
endif()
message(STATUS "Highlighter: ${FIXTURA_HIGHLIGHTER}")
