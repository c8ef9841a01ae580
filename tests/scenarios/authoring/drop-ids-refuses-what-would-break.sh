# Ids that a loop computes, and a key that is a code, are refused, and no file changes.
schema <<'RUBY'
  create_table("kilns") { |t| t.string "name" }
  create_table("pots") { |t| t.integer "kiln_id" }
  create_table("lands", id: :string) { |t| t.string "name" }
RUBY
model Kiln
model Pot 'belongs_to :kiln'
model Land
file test/fixtures/kilns.yml $'old: {id: 1}\nnew: {id: 2}'
file test/fixtures/pots.yml $'<% [1, 2].each do |n| %>\npot_<%= n %>:\n  kiln_id: <%= n %>\n<% end %>'
file test/fixtures/lands.yml 'peru: {id: PE}'
before=$(cat test/fixtures/*)

cli drop-ids . kilns && fail "the loop's ids lead nowhere now"
[[ $err == *pots.yml:3* ]] || fail "$err"
cli drop-ids . lands && fail "the code is lost"
expect "the files" "$(cat test/fixtures/*)" "$before"
