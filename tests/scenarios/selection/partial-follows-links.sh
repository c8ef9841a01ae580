# With --partial, loops, lists, chains of links, broken files and rows that the database refuses each cost only what they must.
schema <<'RUBY'
  create_table("kilns") { |t| t.string "name"; t.check_constraint "name <> 'Cracked'" }
  create_table("glazes") { |t| t.string "name" }
  create_table("pots") { |t| t.string "name"; t.integer "kiln_id", "glaze_id" }
  create_table("shelves") { |t| t.string "name" }
  create_table("pots_shelves", id: false) { |t| t.integer "pot_id", "shelf_id" }
RUBY
model Kiln
model Glaze
model Pot $'belongs_to :kiln\nbelongs_to :glaze'
model Shelf 'has_and_belongs_to_many :pots'
file test/fixtures/glazes.yml $'old:\n  name: Old'
must load . --database "$lite_url" --create --yes

file test/fixtures/glazes.yml 'celadon: ['
file test/fixtures/kilns.yml <<'YAML'
<% 3.times do |n| %>
kiln_<%= n %>:
  name: <%= n == 1 ? SomeGem.name : "Kiln#{n}" %>
<% end %>
cracked:
  name: Cracked
extended:
  name: Extended
  <%= SomeGem.more_keys %>
YAML
file test/fixtures/pots.yml <<'YAML'
jug: {name: Jug, kiln: kiln_0}
urn: {name: Urn, kiln: kiln_1}
cup: {name: Cup, kiln: cracked}
vase: {name: Vase, glaze: celadon}
YAML
file test/fixtures/shelves.yml $'low: {name: Low, pots: jug}\nhigh: {name: High, pots: "jug, urn"}'

must load . --database "$lite_url" --yes --partial
expect "rows" "$(lite 'select name from kilns union select name from pots union select name from shelves' | xargs)" \
  "Jug Kiln0 Kiln2 Low"
expect "join rows" "$(lite 'select count(*) from pots_shelves')" 1
expect "the table of the broken file" "$(lite 'select name from glazes')" Old
expect "left out" "$(sed -nE 's/.*Left out: ([a-z_:0-9]+)\..*/\1/p' <<<"$err" | sort | xargs)" \
  "glazes kilns:cracked kilns:extended kilns:kiln_1 pots:cup pots:urn pots:vase shelves:high"
