# A selection follows lists and chains, is not stopped by other records' errors, and names what it cannot find.
schema <<'RUBY'
  create_table("towns") { |t| t.string "name" }
  create_table("kilns") { |t| t.string "name"; t.integer "town_id" }
  create_table("pots") { |t| t.string "name", null: false }
  create_table("kilns_pots", id: false) { |t| t.integer "kiln_id"; t.integer "pot_id" }
RUBY
model Town
model Kiln 'belongs_to :town'
model Pot 'has_and_belongs_to_many :kilns'
file test/fixtures/towns.yml $'york: {name: York}\nbath: {name: Bath}'
file test/fixtures/kilns.yml $'brick: {name: Brick, town: york}\nclay: {name: Clay, town: bath}'
file test/fixtures/pots.yml $'jug: {name: Jug, kilns: [brick]}\nurn: {name: Urn, kilns: [clay]}\nbad: {colour: red}'
file .fixtura.yml $'selections:\n  table: ["pots:jug"]\n  broken: [towns, "pots:jgu"]'
rows() { lite 'select name from towns union all select name from kilns union all select name from pots union all select count(*) from kilns_pots' | xargs; }

must load . @table --database "$lite_url" --create --yes
expect "rows" "$(rows)" "York Brick Jug 1"
expect "talk of other records" "$err" ""

must load . pots:urn --database "$lite_url" --dry-run
[[ $err == *kilns:clay*towns:bath* ]] || fail "the needed records are not named: $err"

must load . pots:urn pots:bad --with-needed --partial --database "$lite_url" --yes
expect "rows of a partial load" "$(rows)" "Bath Clay Urn 1"

cli load . @broken --database "$lite_url" --yes
[[ $err == .fixtura.yml:3:*'"jug"'* ]] || fail "no place or suggestion: $err"
cli load . @tabel --database "$lite_url" --yes
[[ $err == *'"table"'* ]] || fail "no suggestion: $err"

must rename . pots jug ewer
must load . @table --database "$lite_url" --yes
expect "rows after a rename" "$(rows)" "York Brick Jug 1"
