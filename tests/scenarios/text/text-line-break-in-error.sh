# A label with a line break starts no line, in the database's refusal or in the plan.
lite 'create table hives (id integer primary key, name text check (name <> "bad"))'
file test/fixtures/hives.yml '"north\n::error::forged": {id: 1, name: bad}'

cli load . --database "$lite_url" --yes --cells
expect "exit code" $? 1
[[ $err == *'north\n::error::forged'* ]] || fail "the record is not named: $err"
expect "lines that the label starts" "$(grep -c '^ *::error' <<<"$out"$'\n'"$err")" 0
