# Ids are followed through DEFAULTS, self-references, join tables, CSV, undeclared columns, global ids and tests.
schema <<'RUBY'
  create_table("kilns") { |t| t.string "name"; t.integer "twin_id" }
  create_table("pots") { |t| t.integer "kiln_id" }
  create_table("logs") { |t| t.integer "kiln_id"; t.string "target" }
  create_table("kilns_pots", id: false) { |t| t.integer "kiln_id", "pot_id" }
  create_table("bricks") { |t| t.integer "kiln_id" }
RUBY
model Kiln $'belongs_to :twin, class_name: "Kiln"\nhas_and_belongs_to_many :pots\nhas_many :logs'
model Pot 'belongs_to :kiln'
model Log
model Brick 'belongs_to :kiln'
file test/fixtures/kilns.yml $'old: {id: 1, name: Old, twin_id: 2}\nnew:\n  id: 2\n  name: New'
file test/fixtures/pots.yml $'DEFAULTS: &DEFAULTS\n  kiln_id: 1\njug:\n  <<: *DEFAULTS\n  id: 1\ncup:\n  <<: *DEFAULTS\n  id: 2\n  kiln_id: null'
file test/fixtures/logs.yml 'first: {kiln_id: 2, target: "gid://shop/Kiln/1"}'
file test/fixtures/kilns_pots.yml 'one: {kiln_id: 2, pot_id: 1}'
file test/fixtures/bricks.csv $'id,kiln_id\n1,2'
file test/models/kiln_test.rb $'Kiln.where(id: [1, 2])\nPot.find(1)\npost :create, params: {kiln_id: 2}'

must drop-ids . kilns
[[ $err == *kiln_test.rb:3* ]] || fail "the doubtful id is not named: $err"
identify=ActiveRecord::FixtureSet.identify
expect "the test" "$(head -n 2 test/models/kiln_test.rb)" "Kiln.where(id: [$identify(:old), $identify(:new)])"$'\nPot.find(1)'
expect "kilns.yml" "$(<test/fixtures/kilns.yml)" $'old: {name: Old, twin: new}\nnew:\n  name: New'
must load . --database "$lite_url" --create --yes
for table in pots logs kilns_pots bricks; do lite "select name from $table join kilns on kilns.id = kiln_id"; done >../names
expect "the kilns that are referred to" "$(xargs <../names)" "Old New New New"
expect "the global id" "$(lite "select name from logs join kilns on target = 'gid://shop/Kiln/' || kilns.id")" Old
