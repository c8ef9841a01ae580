# Copies of records with explicit ids, tags for ids, merged links and lists refer to each other, and the originals stay.
schema <<'RUBY'
  create_table("potters") { |t| t.string "email"; t.index "lower(email)", unique: true }
  create_table("pots") { |t| t.integer "potter_id", "lid_id"; t.string "serial", index: {unique: true} }
  create_table("labels") { |t| t.integer "pot_id" }
  create_table("shelves") { |t| t.integer "potter_id" }
  create_table("pots_shelves", id: false) { |t| t.integer "pot_id", "shelf_id" }
RUBY
model Potter
model Pot $'belongs_to :potter\nbelongs_to :lid, class_name: "Pot"'
model Label 'belongs_to :pot'
model Shelf $'belongs_to :potter\nhas_and_belongs_to_many :pots'
file test/fixtures/potters.yml $'ada: {id: 7, email: Ada@example.com}\nbo: {id: 8, email: bo@example.com}'
file test/fixtures/pots.yml <<'YAML'
DEFAULTS: &DEFAULTS
  potter_id: 7
jug:
  <<: *DEFAULTS
  serial: "<%= 6 * 7 %>"
  lid: cap
cap:
  <<: *DEFAULTS
  serial: $LABEL
cup:
  potter_id: 8
YAML
file test/fixtures/labels.yml $'front:\n  pot_id: <%= ActiveRecord::FixtureSet.identify(:jug) %>'
file test/fixtures/shelves.yml $'top:\n  potter_id: 7\n  pots: jug, cup'

must duplicate . potters ada cy --with-all
must load . --database "$lite_url" --create --yes
expect "potters" "$(lite 'select id, email from potters order by id' | xargs)" "7|Ada@example.com 8|bo@example.com 9|Cy@example.com"
expect "lids of the same potter" "$(lite 'select a.potter_id from pots a join pots b on b.id = a.lid_id and b.potter_id = a.potter_id order by 1' | xargs)" "7 9"
expect "labels" "$(lite 'select potter_id from labels join pots on pots.id = pot_id order by 1' | xargs)" "7 9"
expect "shelved pots" "$(lite 'select shelves.potter_id, pots.potter_id from pots_shelves join pots on pots.id = pot_id
  join shelves on shelves.id = shelf_id order by 1, 2' | xargs)" "7|7 7|8 9|8 9|9"
expect "tags" "$(cat test/fixtures/{pots,labels}.yml | grep -cE '6 \* 7|identify\(:(cy_)?jug\)')" 4
