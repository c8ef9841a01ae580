# Nameless hand-made rows that refer to each other are merged once, also with a mask, and a number that refers to one holds.
schema <<'RUBY'
  create_table("pots") { |t| t.integer "height"; t.integer "twin_id"; t.string "note" }
  create_table("lids") { |t| t.integer "pot_id" }
RUBY
model Pot 'belongs_to :twin, class_name: "Pot"'
model Lid 'belongs_to :pot'
file test/fixtures/pots.yml 'jug: {height: 1}'
file test/fixtures/lids.yml 'flat: {pot_id: 9}'
must load . --database "$lite_url" --create --yes
lite "insert into pots values (5, 20, 6, 'private'), (6, 30, 5, 'private'), (9, 40, null, null)"

must dump . pots --merge --mask note --database "$lite_url"
first=$(<test/fixtures/pots.yml)
must dump . pots --merge --mask note --database "$lite_url"
expect "the file after a second merge" "$(<test/fixtures/pots.yml)" "$first"
must load . --database "$lite_url" --yes
expect "the twins" "$(lite 'select a.height, b.height from pots a join pots b on b.id = a.twin_id order by 1' | xargs)" "20|30 30|20"
expect "the lid's pot" "$(lite 'select height from pots join lids on pot_id = pots.id')" 40
