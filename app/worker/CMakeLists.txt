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

# Compiled ahead, so that a worker starts in a few milliseconds.
set(prelude
    ruby/kernel active_support/modules ruby/collections ruby/regexp ruby/string ruby/string_patterns
    active_support/words ruby/numbers ruby/send ruby/big_integer ruby/random ruby/versions active_support/duration
    ruby/calendar ruby/strptime ruby/date ruby/time ruby/time_constructors ruby/date_time
    active_support/zones ruby/secrets ruby/files ruby/encodings ruby/erb active_support/json active_support/i18n
    active_support/indifferent_hash active_support/safe_buffer ruby/format ruby/argument_forms
    active_support/message_encryptor rails/settings rails/application
    sandbox/guard sandbox/respelling sandbox/autoload sandbox/boot sandbox/loader sandbox/fixture_patches
    active_record/connection active_record/reflection active_record/associations active_record/attributes
    active_record/naming active_record/model active_record/databases active_record/frameworks active_record/fixtures
    active_record/schema ../ruby/output ../ruby/describe sandbox/constants sandbox/sandbox)
list(TRANSFORM prelude REPLACE ".+" "${PROJECT_SOURCE_DIR}/resources/prelude/\\0.rb")
add_custom_command(OUTPUT prelude.c COMMAND ${MRUBY_COMPILER} -Bfixtura_prelude -o prelude.c ${prelude} DEPENDS ${prelude})

add_executable(fixtura-worker prelude.c)
fixtura_sources(fixtura-worker main.cpp ${PROJECT_SOURCE_DIR}/core/ruby/worker/*.cpp)
target_include_directories(fixtura-worker SYSTEM PRIVATE ${MRUBY_INCLUDE_DIR} ${CMAKE_CURRENT_BINARY_DIR})
target_compile_definitions(fixtura-worker PRIVATE MRB_NO_PRESYM)
target_link_libraries(fixtura-worker PRIVATE fixtura-allocator fixtura-core ${MRUBY_LIBRARY} PkgConfig::Pcre2 PkgConfig::Gmp PkgConfig::Nettle)
target_link_options(fixtura-worker PRIVATE LINKER:--wrap=mrb_intern,--wrap=mrb_intern_cstr,--wrap=mrb_intern_str)
target_precompile_headers(fixtura-worker PRIVATE "$<$<COMPILE_LANGUAGE:CXX>:<QCoreApplication$<ANGLE-R>>")
