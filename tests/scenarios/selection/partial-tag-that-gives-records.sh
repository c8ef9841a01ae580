# With --partial, a tag that would have printed whole records costs those and their users, and not the rest of its set.
schema_of_kilns_and_pots
model Kiln
model Pot 'belongs_to :kiln'
file test/fixtures/kilns.yml $'brick: {name: Brick}\n<%= SomeGem.more_kilns %>'
file test/fixtures/pots.yml $'jug: {name: Jug, kiln: brick}\nurn: {name: Urn, kiln: stone}'

must load . --database "$lite_url" --create --yes --partial
expect "rows" "$(lite 'select name from kilns union select name from pots' | xargs)" "Brick Jug"
