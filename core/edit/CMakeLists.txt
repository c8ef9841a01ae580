fixtura_core_folder(edit
    USES base erb formats resolve settings source
    SOURCES
        appending.cpp appending.h csv_editor.cpp file_editor.cpp file_editor.h intents.cpp intents.h lines.cpp
        lines.h linking.cpp linking.h overwriting.cpp overwriting.h selections.cpp selections.h set_editor.cpp
        set_editor.h settings_file.cpp settings_file.h single_file_editor.cpp slots.cpp slots.h undeclared_links.cpp
        undeclared_links.h yaml_editor.cpp)
