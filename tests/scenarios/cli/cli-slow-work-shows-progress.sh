# On a terminal, work that takes long says so, and Ctrl+C ends it.
schema_of_kilns
file test/fixtures/kilns.yml '<% loop {} %>'
ended=$(timeout 60 ruby -rpty -rexpect -e '
  PTY.spawn(*ARGV) do |screen, keys, pid|
    screen.expect(/Reading the fixtures.*Ctrl\+C cancels/) or abort "no progress"
    keys.write("\x03")
    print Signal.signame(Process.wait2(pid).last.termsig)
  end' "$FIXTURA_CLI" check .) || fail "check showed no progress"
expect "the signal that ended it" "$ended" INT
