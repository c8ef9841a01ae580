# A load follows FIXTURES_PATH, FIXTURES_DIR and FIXTURES as db:fixtures:load does, and refuses a folder that is not there.
schema <<<'  %w[pots kilns].each { |name| create_table(name) { |t| t.string "name" } }'
model Pot
model Kiln
for folder in test/fixtures test/fixtures_demo; do file $folder/pots.yml "jug: {name: $folder}"; done
file test/fixtures/kilns.yml 'brick: {name: Brick}'
loaded() { must load . --database "$lite_url" --create --yes; lite 'select name from pots union all select name from kilns' | xargs; }

expect FIXTURES "$(FIXTURES=pots loaded)" test/fixtures
expect FIXTURES_PATH "$(FIXTURES_PATH=test/fixtures_demo loaded)" test/fixtures_demo
file test/fixtures_demo/large/pots.yml 'jug: {name: large}'
expect FIXTURES_DIR "$(FIXTURES_PATH=test/fixtures_demo FIXTURES_DIR=large loaded)" large
FIXTURES_DIR=missing cli load . --database "$lite_url" --yes && fail "a missing folder is passed over"
[[ $err == *test/fixtures/missing* ]] || fail "the folder is not named: $err"
