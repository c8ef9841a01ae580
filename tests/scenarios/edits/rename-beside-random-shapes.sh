# ERB that picks its records, keys and lists at random does not stop a rename in its file.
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
file test/fixtures/glazes.yml $'<% 50.times do |n| %>\nglaze_<%= n %>: {}\n<% end %>'
file test/fixtures/pots.yml <<'YAML'
jug:
  kiln: brick
<% rand(20..200).times do |n| %>
pot_<%= n %>:
  glazes: glaze_<%= rand(50) %>
<% if rand < 0.5 %>
  name: Named
<% end %>
<% end %>
YAML

must rename . kilns brick stone
grep -q 'kiln: stone' test/fixtures/pots.yml || fail "the link was not followed"
