# Required parents are made for a bare foreign key, a polymorphic link, a cycle and a link that a unique index has used up.
schema <<'RUBY'
  create_table("lots") { |t| t.string "name" }
  create_table("kilns") { |t| t.integer "lot_id", "keeper_id", null: false }
  create_table("keepers") { |t| t.integer "kiln_id", null: false }
  create_table("plates") { |t| t.references "owner", polymorphic: true, null: false, index: {unique: true} }
  create_table("seals") { |t| t.references "lot", null: false, index: {unique: true} }
  add_foreign_key "kilns", "lots"
RUBY
model Lot
model Kiln $'belongs_to :keeper\nhas_one :plate, as: :owner'
model Keeper 'belongs_to :kiln'
model Plate 'belongs_to :owner, polymorphic: true'
model Seal 'belongs_to :lot'
mkdir -p test/fixtures

must add . plates brass
must add . seals wax
must add . seals lead
must check . --strict
must load . --database "$lite_url" --create --yes
expect "the plate's family" "$(lite "select count(*) from plates join kilns on kilns.id = owner_id and owner_type = 'Kiln'
  join lots on lots.id = lot_id join keepers on keepers.id = keeper_id and kiln_id = kilns.id")" 1
expect "sealed lots" "$(lite 'select count(distinct lots.id) from seals join lots on lots.id = lot_id')" 2
