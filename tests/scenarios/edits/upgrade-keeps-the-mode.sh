# The YAML file that takes a CSV file's place is as private as that was.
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
file test/fixtures/glazes.csv $'id,name\n1,Blue'
chmod 600 test/fixtures/glazes.csv

must upgrade . --yes
expect "the mode" "$(stat -c %a test/fixtures/glazes.yml)" 600
