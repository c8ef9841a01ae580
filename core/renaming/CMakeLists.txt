fixtura_core_folder(renaming
    USES base code edit erb formats resolve source
    SOURCES
        dropping_ids.cpp dropping_ids.h label_following.cpp label_following.h rename.cpp rename.h set_renaming.cpp
        set_renaming.h)
