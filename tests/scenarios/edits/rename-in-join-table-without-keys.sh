# In a join table without foreign keys, a rename follows the column that leads to its set, and no other.
schema <<'RUBY'
  create_table("kilns") { |t| t.string "name"; t.integer "heat" }
  create_table("pots") { |t| t.string "name"; t.integer "kiln_id"; t.integer "other_id" }
  create_table("glazes") { |t| t.string "name" }
  create_table("glazes_pots", id: false) { |t| t.integer "glaze_id"; t.integer "pot_id" }
RUBY
model Kiln
model Glaze
model Pot $'belongs_to :kiln\nhas_and_belongs_to_many :glazes'
file test/fixtures/kilns.yml 'brick: {name: Brick}'
file test/fixtures/pots.yml 'one: {name: Pot}'
file test/fixtures/glazes.yml 'one: {name: Glaze}'
join() { printf 'first:\n  pot_id: <%%= ActiveRecord::FixtureSet.identify(:%s) %%>\n  glaze_id: <%%= ActiveRecord::FixtureSet.identify(:one) %%>' "$1"; }
file test/fixtures/glazes_pots.yml "$(join one)"

must rename . pots one vase
expect "the join file" "$(<test/fixtures/glazes_pots.yml)" "$(join vase)"
