# A misspelt set, column or label, a label that is taken and a value that the table refuses change no file.
schema <<'RUBY'
  create_table("kilns") { |t| t.string "name", index: {unique: true} }
  create_table("pots") { |t| t.string "name"; t.integer "kiln_id" }
RUBY
model Kiln
model Pot 'belongs_to :kiln'
file test/fixtures/kilns.yml 'brick: {name: Brick}'
refused() { cli add . "${@:2}" && fail "taken: ${*:2}"; [[ $err == *"$1"* ]] || fail "${*:2}: $err"; }

refused 'Did you mean "kilns"' kilms clay
refused 'Did you mean "name"' kilns clay nmae=Clay
refused 'Did you mean "brick"' pots jug kiln=brik
refused 'already has' kilns brick
refused Brick kilns clay name=Brick
expect "the files" "$(tail -n +1 test/fixtures/*)" 'brick: {name: Brick}'
