# Ids in quotes count as numbers, and a link by id and a link by label to one record are the same to a unique index.
schema <<'RUBY'
  create_table("kilns") { |t| t.string "name" }
  create_table("glazes") { |t| t.string "name" }
  create_table("firings") do |t|
    t.integer "kiln_id", null: false
    t.integer "glaze_id", null: false
    t.index ["glaze_id", "kiln_id"], unique: true
  end
RUBY
model Kiln
model Glaze
model Firing $'belongs_to :kiln\n  belongs_to :glaze'
file test/fixtures/kilns.yml $'brick:\n  id: \'1\'\nclay:\n  id: \'2\''
file test/fixtures/glazes.yml $'ash:\n  id: 1\ntin:\n  id: 2\nsalt:\n  id: 3'
file test/fixtures/firings.yml $'first:\n  kiln_id: 1\n  glaze_id: 1\nsecond:\n  kiln_id: 1\n  glaze_id: 2'

must duplicate . kilns brick raku
must add . firings third
must load . --database "$lite_url" --create --yes
expect "the kilns" "$(lite 'select id from kilns order by id' | xargs)" "1 2 3"
expect "the firings" "$(lite 'select count(*) from firings join kilns on kilns.id = kiln_id join glazes on glazes.id = glaze_id')" 3
