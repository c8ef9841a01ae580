# A fixture file that is a link out of the repository does not get a private file printed, as File.read in ERB does not.
schema <<<'  create_table("kilns") { |t| t.string "name"; t.integer "token" }'
model Kiln
git init -q .
file ../home/hosts.yml 'forge.example: {name: ana, token: madeuptoken}'
mkdir -p test/fixtures
ln -s ../../../home/hosts.yml test/fixtures/kilns.yml

cli check .
[[ $out$err != *madeuptoken* ]] || fail "check prints the private file's value: $out"
must check . --write-baseline .fixtura-baseline.json
grep -q 'madeuptoken\|forge' .fixtura-baseline.json && fail "the baseline holds the private file's text"
must check . --strict
