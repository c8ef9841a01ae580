fixtura_core_folder(edit
    USES base check code erb formats resolve settings source
    SOURCES
        appending.cpp appending.h clipboard.cpp clipboard.h csv_editor.cpp file_editor.cpp file_editor.h intents.cpp
        intents.h label_following.cpp label_following.h overwriting.cpp overwriting.h lines.cpp
        lines.h records.cpp records.h recovery.cpp recovery.h removal.cpp removal.h rename.cpp rename.h
        selections.cpp selections.h set_editor.cpp set_editor.h set_renaming.cpp set_renaming.h
        settings_file.cpp settings_file.h single_file_editor.cpp slots.cpp slots.h starter.cpp starter.h
        yaml_editor.cpp)
