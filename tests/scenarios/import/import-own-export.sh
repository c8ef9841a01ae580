# Fixtura's own CSV comes back as it went out: into its set it changes nothing, and into an empty one it gives the same rows.
schema <<'RUBY'
  create_table("sheds") { |t| t.string "name" }
  create_table("tools") do |t|
    t.string "name"; t.text "note"; t.integer "shed_id", "state"; t.decimal "price", precision: 8, scale: 3; t.float "weight"
    t.boolean "sharp"; t.date "bought_on"; t.time "opens"; t.json "data"; t.binary "seal"; t.timestamps
  end
RUBY
model Shed
model Tool $'belongs_to :shed\nenum :state, %i[kept lost]'
file test/fixtures/sheds.yml 'north: {name: North}'
file test/fixtures/tools.yml <<'YAML'
Hoe_1: {name: "=1+1", note: "", shed: north, state: lost, price: 1.234, weight: 1.0e+20, sharp: false, data: {a: [1, null]}}
rake: {id: 5, name: '\N', note: "two\r\nlines ", bought_on: <%= Date.today %>, opens: "08:15", seal: !binary /wA=, data: plain}
Total: {name: "NULL", note: !ruby/symbol "$LABEL <%%= 1 %>", shed_id: 99}
YAML
rows() { must show . tools --format json --now 2025-01-02T03:04:05Z; echo "$out"; }
text=$(<test/fixtures/tools.yml) before=$(rows)
must show . tools --format csv --now 2025-01-02T03:04:05Z
file ../tools.csv "$out"

must import . tools ../tools.csv --now 2026-01-01T00:00:00Z
expect "the file" "$(<test/fixtures/tools.yml)" "$text"
rm test/fixtures/tools.yml
must import . tools ../tools.csv
expect "the imported rows" "$(rows)" "$before"
rm test/fixtures/tools.yml
must convert ../tools.csv --project . --output test/fixtures/tools.yml
expect "the converted rows" "$(rows)" "$before"
