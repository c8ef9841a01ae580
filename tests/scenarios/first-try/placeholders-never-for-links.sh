# A placeholder fits its column and comes through an anchor too, but no link, type or natural key is made up.
schema <<'RUBY'
  create_table "kilns" do |t|
    t.string "code", null: false, limit: 3
    t.date "built_on", null: false
    t.integer "heat", null: false
    t.string "type"
    t.index ["heat"], unique: true
  end
  create_table("pots") { |t| t.integer "kiln_id"; t.string "kiln_code" }
RUBY
model Kiln
model Pot $'belongs_to :kiln\nbelongs_to :coded_kiln, class_name: "Kiln", foreign_key: :kiln_code, primary_key: :code'
file test/fixtures/kilns.yml <<'YAML'
DEFAULTS: &DEFAULTS
  code: <%= SomeGem.code %>
  built_on: <%= SomeGem.day %>
  heat: <%= SomeGem.heat %>
brick:
  <<: *DEFAULTS
clay:
  <<: *DEFAULTS
  heat: 1
YAML
load() { cli load . --database "$lite_url" --create --yes --placeholders "$@"; }

load || fail "$err"
expect "the kilns" "$(lite 'select count(distinct heat), count(date(built_on)), max(length(code)) from kilns')" "2|2|3"
for pot in 'kiln: <%= SomeGem.label %>' 'kiln_id: <%= SomeGem.id %>' 'kiln_code: K7'; do
  file test/fixtures/pots.yml $'jug:\n  '"$pot"
  load && fail "loaded with $pot"
done
file test/fixtures/pots.yml $'jug:\n  kiln: <%= SomeGem.label %>\nurn:\n  kiln: brick'
load --partial || fail "$err"
expect "pots of a partial load" "$(lite 'select count(*) from pots')" 1
model Pot
file test/fixtures/pots.yml $'jug:\n  kiln_id: <%= SomeGem.id %>'
load
expect "exit code for a link that the model does not declare" $? 1
