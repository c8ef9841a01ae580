# A copy keeps the tags that need no loop, takes over no anchor, and is refused where a value would be lost.
schema <<'RUBY'
  create_table("kilns") { |t| t.string "name", "nick"; t.datetime "lit_at" }
  create_table("pots") { |t| t.string "name", "nick"; t.index ["name"], unique: true }
  create_table("lids") { |t| t.string "name" }
  create_table("scales") { |t| t.decimal "weight", null: false; t.index ["weight"], unique: true }
RUBY
for name in Kiln Pot Lid Scale; do model $name; done
file test/fixtures/kilns.yml $'<% 2.times do |i| %>\nkiln_<%= i %>:\n  name: Kiln <%= i %>\n  lit_at: <%= 2.days.ago %>\n<% end %>'
file test/fixtures/pots.yml $'jug:\n  name: &name Jug\n  nick: &nick Tall\nurn:\n  name: *nick\n  nick: *name'
file test/fixtures/scales.yml $'small:\n  weight: 1'

must duplicate . kilns kiln_1 raku
expect "the copy" "$(tail -n 2 test/fixtures/kilns.yml | xargs)" "name: Kiln 1 lit_at: <%= 2.days.ago %>"
must duplicate . pots jug mug
expect "anchors" "$(grep -c '&' test/fixtures/pots.yml)" 2
must duplicate . scales small large
must check .

file test/fixtures/lids.yml $'flat:\n  name: <%= Oven.name %>\n<% 2.times do |i| %>\nlid_<%= i %>:\n  name: <%= Oven.code(i) %>\n<% end %>'
must duplicate . lids flat round
cli duplicate . lids lid_1 square && fail "an unknown value was written as NULL"
[[ $err == *lids.yml:*loop* ]] || fail "$err"
