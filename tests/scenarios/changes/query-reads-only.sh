# A query may join, use JSON and count empty tables. Nothing but one SELECT runs, and a misspelt name is an error.
schema <<'RUBY'
  create_table("kilns") { |t| t.string "name"; t.json "parts"; t.decimal "price" }
  create_table("glazes") { |t| t.string "name" }
  create_table("glazes_kilns", id: false) { |t| t.integer "glaze_id", "kiln_id" }
  create_table("pots") { |t| t.string "name" }
RUBY
model Kiln 'has_and_belongs_to_many :glazes'
model Glaze
file test/fixtures/kilns.yml $'brick: {name: "=Ash", parts: [door, flue], price: 10.5, glazes: [ash, tin]}\nclay: {name: Tin, price: 9}'
file test/fixtures/glazes.yml $'ash: {name: Ash}\ntin: {name: Tin}'
answer() { must query . "$1" --format csv && tail -n +2 <<<"$out" | xargs -d '\n'; }

expect "join rows" "$(answer 'select count(*) from glazes_kilns')" 2
expect "an empty table" "$(answer 'select count(*) from pots')" 0
expect "a join by name" "$(answer 'select kilns._label from kilns join glazes using (name)')" clay
expect "JSON" "$(answer 'select value from kilns, json_each(parts)')" "door flue"
expect "decimals in order" "$(answer 'select _label from kilns order by price')" "clay brick"
[[ $(answer 'select name from kilns limit 1') != =* ]] || fail "a spreadsheet would take the name for a formula"
file test/fixtures/kilns/dear.yml 'gold: {price: "123456789012345678.91"}'
expect "a long decimal" "$(answer "select price from kilns where _label = 'gold'")" 123456789012345678.91
for sql in "vacuum into '$PWD/copy.db'" 'select 1; drop table pots' 'pragma writable_schema = 1' 'select "nmae" from kilns' ''; do
  cli query . "$sql" && fail "$sql has run"
done
[[ ! -e copy.db ]] || fail "a query made a file"
