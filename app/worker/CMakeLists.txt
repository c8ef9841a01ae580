# The worker has no Qt, which would take as long to start as Ruby does.
add_executable(fixtura-worker)
fixtura_sources(fixtura-worker main.cpp wall.h)
target_link_libraries(fixtura-worker PRIVATE PkgConfig::Ruby)
set_target_properties(fixtura-worker PROPERTIES EMBEDS_RUBY ON)
if(Seccomp_FOUND)
    fixtura_sources(fixtura-worker brokered_calls.cpp brokered_calls.h wall_seccomp.cpp)
    target_link_libraries(fixtura-worker PRIVATE PkgConfig::Seccomp)
else()
    fixtura_sources(fixtura-worker wall_none.cpp)
endif()

# The folder "ruby" beside the worker: the prelude, where Ruby's libraries are, and the bytecode of both.
set(ruby_folder ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/ruby)
set(assembler ${PROJECT_SOURCE_DIR}/scripts/assemble_ruby.rb)
file(GLOB_RECURSE prelude CONFIGURE_DEPENDS
    ${PROJECT_SOURCE_DIR}/resources/prelude/*.rb ${PROJECT_SOURCE_DIR}/resources/ruby/*.rb)
add_custom_command(OUTPUT ${ruby_folder}/bytecode
    COMMAND ${CMAKE_COMMAND} -E env --unset=RUBYOPT --unset=RUBYLIB ${RUBY_PROGRAM} ${assembler} ${ruby_folder}
    DEPENDS ${assembler} ${prelude}
    COMMENT "Compiling the sandbox's Ruby"
    VERBATIM)
add_custom_target(fixtura-ruby-folder DEPENDS ${ruby_folder}/bytecode)
add_dependencies(fixtura-worker fixtura-ruby-folder)
