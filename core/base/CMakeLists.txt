fixtura_core_folder(base
    SOURCES
        assertion.cpp assertion.h controls.cpp controls.h dates.cpp dates.h identify.cpp identify.h inflector.cpp
        inflector.h json.cpp json.h limits.h logging.cpp logging.h numbers.cpp numbers.h parallel.cpp parallel.h
        platform.cpp platform.h ranges.h result.h text.cpp text.h value.cpp value.h zone_names.cpp zone_names.h)
target_link_libraries(fixtura-base
    PUBLIC Qt6::Core Qt6::Concurrent
    PRIVATE ZLIB::ZLIB nlohmann_json::nlohmann_json ${CMAKE_DL_LIBS})

if(CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT FIXTURA_PORTABLE)
    fixtura_sources(fixtura-base platform_linux.cpp)
else()
    fixtura_sources(fixtura-base platform_posix.cpp)
endif()
