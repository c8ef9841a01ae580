# An id under DEFAULTS, behind an anchor or in the record itself is changed in its one place.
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
file test/fixtures/glazes.yml 'brick: {name: Namesake}'
kilns() { printf '%s:\n  id: <%%= ActiveRecord::FixtureSet.identify(:%s) %%>' "$1" "$1"; }
pots() {
  cat <<YAML
DEFAULTS: &DEFAULTS
  kiln_id: $2
jug:
  <<: *DEFAULTS
urn:
  kiln_id: &kiln <%= ActiveRecord::FixtureSet.identify(:$1) %>
cup:
  kiln_id: *kiln
YAML
}
id_of() { ruby -rzlib -e 'print Zlib.crc32(ARGV[0]) % (2**30 - 1)' "$1"; }
file test/fixtures/kilns.yml "$(kilns brick)"
file test/fixtures/pots.yml "$(pots brick "$(id_of brick)")"

must rename . kilns brick stone
expect "the kilns" "$(<test/fixtures/kilns.yml)" "$(kilns stone)"
expect "the pots" "$(<test/fixtures/pots.yml)" "$(pots stone "$(id_of stone)")"
