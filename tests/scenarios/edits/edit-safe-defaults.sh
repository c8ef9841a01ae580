# demo leaves another app alone, upgrade keeps comments, `-` is standard output, and --dry-run writes nothing.
schema <<<'  %w[kilns pots].each { |name| create_table(name) { |t| t.string "name" } }'
model Kiln
model Pot
file test/fixtures/kilns.yaml $'--- # first\nname: brick # the old one\ndata:\n  name: Brick'
file test/fixtures/pots/jug $'# above\nname => Jug\n# below'
files() { find . -type f | sort | xargs cksum; }
before=$(files)

cli demo . && fail "the demo is written into the app"
must upgrade . --dry-run
must load . --database "$lite_url" --create --yes
lite "update kilns set name = 'Stone'"
must dump . kilns --merge --dry-run --database "$lite_url"
[[ $out == *"kilns.yaml:4: name: Stone"* ]] || fail "the dry run does not show its change: $out"
must dump . kilns --output - --database "$lite_url"
expect "the dump" "$out" $'brick:\n  name: Stone'
must check . --write-baseline -
expect "the baseline's version" "$(jq .version <<<"$out")" 1
expect "the files" "$(files)" "$before"

must upgrade . --yes
expect "the comments" "$(grep -ho '#.*' test/fixtures/{kilns,pots}.yml | xargs)" "# first # the old one # above # below"
must demo ../demo
must demo ../demo
