# The gems that the sandbox gets, in the order of their dependencies. None of them reaches outside the process.
set(gems compar_ext enum_ext string_ext numeric_ext array_ext hash_ext range_ext proc_ext symbol_ext object_ext
    fiber enumerator enum_lazy toplevel_ext kernel_ext class_ext pack sprintf struct math rational complex
    metaprog method)
file(STRINGS ${MRUBY_INCLUDE_DIR}/mruby/version.h is_before_3_3 REGEX "define MRUBY_RELEASE_MINOR [12]$")
if(NOT is_before_3_3)
    list(APPEND gems binding)
endif()
list(APPEND gems eval)
list(TRANSFORM gems REPLACE ".+" "GENERATED_TMP_mrb_mruby_\\0_gem_init")
list(TRANSFORM gems REPLACE ".+" "void \\0(mrb_state*)" OUTPUT_VARIABLE declarations)
list(JOIN gems ", " initializers)
file(CONFIGURE OUTPUT mruby_gems.h CONTENT [[
extern "C" { @declarations@; }
constexpr void (*mrubyGems[])(mrb_state*) = { @initializers@ };
]] @ONLY)

fixtura_core_folder(sandbox
    USES base erb formats ruby
    SOURCES
        channel.cpp channel.h interpreter.cpp interpreter.h library_natives.cpp marshal.cpp marshal.h natives.h
        number_natives.cpp regexp_natives.cpp text_natives.cpp time_natives.cpp)
target_include_directories(fixtura-sandbox SYSTEM PRIVATE ${MRUBY_INCLUDE_DIR} ${CMAKE_CURRENT_BINARY_DIR})
target_compile_definitions(fixtura-sandbox PRIVATE MRB_NO_PRESYM)
target_link_libraries(fixtura-sandbox PRIVATE ${MRUBY_LIBRARY} PkgConfig::Pcre2 PkgConfig::Gmp PkgConfig::Nettle)
