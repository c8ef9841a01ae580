# Help for a verb, a suggestion for a mistyped one, a sentence for an empty list, and the cause of a failed write.
must help convert
[[ $out == *--label-column* ]] || fail "help does not list the verb's options: $out"
cli chekc
[[ $err == *'Did you mean "check"'* ]] || fail "no verb is suggested: $err"

file test/fixtures/hives.yml 'north: {}'
lite 'create table hives (id integer primary key)'
must restore --list --database "$lite_url"
[[ ! $out && $err == *"no load"* ]] || fail "an empty list has no sentence: $out$err"

err=$("$FIXTURA_CLI" identify north 2>&1 >/dev/full)
expect "exit code on a full disk" $? 1
[[ $err == *"No space left on device"* ]] || fail "the cause is not named: $err"
