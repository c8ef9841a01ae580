# An option in schema.rb that cannot be evaluated costs that option, and not its column or its table.
schema <<'RUBY'
  create_table "pots", options: SomeGem.engine do |t|
    t.string "name", default: SomeGem::NAME, null: false
    t.integer "size", comment: SomeGem.comment
    t.index ["size"], unique: true, where: SomeGem.condition
  end
RUBY
model Pot
file test/fixtures/pots.yml $'jug: {size: 1}\nurn: {size: 1, name: Urn}'

must check .
must load . --database "$lite_url" --create --yes
expect "the pots" "$(lite 'select sum(size), max(name) from pots')" "2|Urn"
