# What cannot be imported as it stands is refused at its line in the sheet, and no file changes.
schema <<'RUBY'
  create_table("sheds") { |t| t.string "name" }
  create_table("tools") { |t| t.string "code", null: false; t.string "tag", index: {unique: true}; t.integer "shed_id", "state"; t.decimal "price" }
RUBY
model Shed
model Tool $'belongs_to :shed\nenum :state, %i[kept lost]'
file test/fixtures/sheds.yml $'a: {name: Twin}\nb: {name: Twin}'
file test/fixtures/tools.yml 'hoe: {code: H1, tag: red}'
refused() {
  file ../tools.csv "$2"
  cli import . tools ../tools.csv --key code && fail "taken: $2"
  # shellcheck disable=SC2053
  [[ $err == *tools.csv:$1* ]] || fail "$2: $err"
}

refused '1*Colour*--skip' $'code,Colour\nR1,red'
refused '3*Line 2' $'code\nR1\nR1'
refused '2*needs a value' $'code,tag\n,blue'
refused '2*Both a and b' $'code,shed\nR1,Twin'
refused '2*kept, lost' $'code,state\nR1,stolen'
refused '3*€' $'code,price\nR1,$5\nR2,6 €'
refused '3*red' $'code,tag\nR1,blue\nR2,red'
refused '2*--encoding windows-1252' $'code\n\xA3\xF3d\x9F'
expect "the file" "$(<test/fixtures/tools.yml)" 'hoe: {code: H1, tag: red}'
