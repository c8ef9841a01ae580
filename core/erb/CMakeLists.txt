fixtura_core_folder(erb
    USES base ruby schema source
    SOURCES
                        render.cpp render.h rendering.cpp rendering.h ruby_text.cpp ruby_text.h template.cpp template.h)
