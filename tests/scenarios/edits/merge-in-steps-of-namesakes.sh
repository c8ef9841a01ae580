# Two rows of one name, merged one after the other, become two records, and each pot keeps its own kiln.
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
must load . --database "$lite_url" --create --yes
lite "insert into kilns values (5, 'Smith', 100), (6, 'Smith', 200); insert into pots (id, name, kiln_id) values (1, 'A', 5), (2, 'B', 6)"

for id in 1 2 2; do must dump . pots --id $id --merge --database "$lite_url"; done
must load . --database "$lite_url" --yes
expect "the kilns" "$(lite 'select count(*) from kilns')" 3
expect "the pots" "$(lite 'select pots.name, heat from pots join kilns on kilns.id = kiln_id order by 1' | xargs)" "A|100 B|200"
