# Compiled ahead, so that a worker starts in a few milliseconds.
set(prelude
    ruby/kernel active_support/modules ruby/collections ruby/regexp ruby/string ruby/string_patterns
    active_support/words ruby/numbers ruby/send ruby/big_integer ruby/random ruby/versions active_support/duration
    ruby/calendar ruby/strptime ruby/date ruby/time ruby/time_constructors ruby/date_time
    active_support/zones ruby/secrets ruby/files ruby/encodings ruby/erb active_support/json active_support/i18n
    active_support/indifferent_hash active_support/safe_buffer ruby/format ruby/argument_forms
    active_support/message_encryptor rails/settings rails/application
    sandbox/guard sandbox/short_names sandbox/respelling sandbox/autoload sandbox/boot sandbox/loader
    sandbox/fixture_patches
    active_record/connection active_record/reflection active_record/associations active_record/attributes
    active_record/naming active_record/model active_record/databases active_record/frameworks active_record/fixtures
    active_record/schema ../ruby/output ../ruby/describe sandbox/constants sandbox/sandbox)
list(TRANSFORM prelude REPLACE ".+" "${PROJECT_SOURCE_DIR}/resources/prelude/\\0.rb")
add_custom_command(OUTPUT prelude.c COMMAND ${MRUBY_COMPILER} -Bfixtura_prelude -o prelude.c ${prelude} DEPENDS ${prelude})

add_executable(fixtura-worker prelude.c)
fixtura_sources(fixtura-worker main.cpp)
target_link_libraries(fixtura-worker PRIVATE fixtura-allocator fixtura-sandbox)
