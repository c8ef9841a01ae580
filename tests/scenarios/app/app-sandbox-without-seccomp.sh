# Where the system allows no seccomp filter, the user is told that the sandbox is not confined.
file test/fixtures/kilns.yml 'brick: {name: <%= "Brick" %>}'
file "$SCRATCH/forbid.rb" <<'RUBY'
require "fiddle/import"
module Seccomp
  extend Fiddle::Importer
  dlload "libseccomp.so.2"
  extern "void* seccomp_init(unsigned int)"
  extern "int seccomp_syscall_resolve_name(char*)"
  extern "int seccomp_rule_add_array(void*, unsigned int, int, unsigned int, void*)"
  extern "int seccomp_load(void*)"
end
allow, refuse = 0x7fff0000, 0x50001
filter = Seccomp.seccomp_init(allow)
%w[seccomp prctl].each { |call| Seccomp.seccomp_rule_add_array(filter, refuse, Seccomp.seccomp_syscall_resolve_name(call), 0, nil) }
Seccomp.seccomp_load(filter)
exec(*ARGV)
RUBY

must check .
[[ $out != *confine* ]] || fail "a warning where the filter works: $out"
said=$(ruby "$SCRATCH/forbid.rb" "$FIXTURA_CLI" check . 2>&1)
[[ $said == *"confine the sandbox"* ]] || fail "no warning: $said"
