# The plan for a SQLite file that does not exist yet copes with a record that leaves a JSON column to its default.
schema <<<'  create_table("kilns") { |t| t.string "name"; t.json "options", default: {}; t.json "shelves", default: [] }'
model Kiln
file test/fixtures/kilns.yml 'brick: {name: Brick}'

ulimit -c 0
must load . --database "$lite_url" --create --dry-run
[[ ! -e $SCRATCH/dev.sqlite3 ]] || fail "a dry run left a file"

schema <<<'  create_table("kilns") { |t| t.string "name"; t.json "shelves", default: %w[top low]; t.text "cones", array: true, default: [] }'
must load . --database "$lite_url" --create --dry-run --cells
[[ $out == *'shelves: ["top","low"]'* ]] || fail "the plan does not show the whole default: $out"
