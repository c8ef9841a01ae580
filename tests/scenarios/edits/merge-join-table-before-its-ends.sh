# A join table without foreign keys still leads to its rows when those are merged after it.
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
lite "insert into pots (id, name) values (1, 'A'); insert into glazes values (2, 'Blue'); insert into glazes_pots values (2, 1)"

for table in glazes_pots pots glazes glazes_pots; do must dump . $table --merge --database "$lite_url"; done
must load . --database "$lite_url" --yes
expect "join rows" "$(lite 'select count(*) from glazes_pots')" 1
expect "the ends" "$(lite 'select pots.name, glazes.name from glazes_pots join pots on pots.id = pot_id join glazes on glazes.id = glaze_id')" "A|Blue"
