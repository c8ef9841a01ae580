# On a terminal a finding comes in colour, with its line and carets. NO_COLOR takes the colour away.
schema <<<'  create_table "hives"'
file test/fixtures/hives.yml $'north:\n  nope: 1'

on_terminal() { TERM=xterm ruby -rpty -e 'PTY.spawn(*ARGV) { |out, _input| out.each_line { print _1 } rescue Errno::EIO }' "$FIXTURA_CLI" check .; }
out=$(NO_COLOR='' on_terminal)
[[ $out == *$'\e[1;31merror\e[0m'* ]] || fail "the error is not red: $out"
out=$(NO_COLOR=1 on_terminal | tr -d '\r')
[[ $out == *$'[unknown-column]\n      nope: 1\n      ^^^^\n'* && $out != *$'\e'* ]] || fail "no plain excerpt: $out"
