# On a database without UUIDs, the type that the app has registered for them decides what is stored, also in a join table.
file config/database.yml $'test:\n  adapter: sqlite3'
schema <<'RUBY'
  create_table("kilns", id: :uuid) { |t| t.string "name" }
  create_table("pots", id: :uuid) { |t| t.uuid "kiln_id" }
  create_table("kilns_pots", id: false) { |t| t.uuid "kiln_id"; t.uuid "pot_id" }
RUBY
file config/initializers/uuid.rb <<'RUBY'
class PackedUuid < ActiveRecord::Type::Binary
  def serialize(value) = value && super([value.delete("-")].pack("H*"))
end
ActiveRecord::Type.register(:uuid, PackedUuid, adapter: :sqlite3)
RUBY
model Kiln
model Pot $'belongs_to :kiln\nhas_and_belongs_to_many :kilns'
file test/fixtures/kilns.yml 'brick: {name: Brick}'
file test/fixtures/pots.yml 'jug: {kiln: brick, kilns: brick}'

must check . --strict
must load . --database "$lite_url" --create --yes
# The UUIDv5 of "brick", as in the recorded case model-columns-and-keys.
expect "the ids" "$(lite 'select hex(kilns.id), hex(pots.kiln_id) = hex(kilns_pots.kiln_id) from kilns, pots, kilns_pots')" \
  "0CE659FBA77A5B6792825F5811BF85C9|1"
