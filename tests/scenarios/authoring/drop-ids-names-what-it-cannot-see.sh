# drop-ids names each id that it leaves behind, and each tag that it replaces.
schema <<'RUBY'
  create_table("kilns") { |t| t.string "name" }
  create_table("pots") { |t| t.integer "kiln_id"; t.string "note" }
RUBY
model Kiln
model Pot 'belongs_to :kiln'
file test/fixtures/kilns.yml $'brick:\n  id: 8'
file test/fixtures/pots.yml <<'YAML'
jug:
  kiln_id: <%= Oven.hot? ? 8 : 9 %>
<% if false %>
urn:
  kiln_id: 8
<% end %>
cup:
  kiln_id: <%= 4 + 4 %>
  note: <%= "gid://shop/Kiln/8" %>
YAML

must drop-ids . kilns
expect "the lines that are named" "$(grep -oP 'pots.yml:\K\d+' <<<"$err" | sort -n | xargs)" "2 5 8 9"
