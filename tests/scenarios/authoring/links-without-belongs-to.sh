# A column that only a has_many makes a link is followed by duplicate and by drop-ids.
schema <<'RUBY'
  create_table("kilns") { |t| t.string "name" }
  create_table("pots") { |t| t.string "name"; t.integer "backup_id" }
  create_table("logs") { |t| t.string "name"; t.integer "kiln_id" }
RUBY
model Kiln $'has_many :logs\n  has_many :spares, class_name: "Pot", foreign_key: :backup_id'
model Pot
model Log
file test/fixtures/kilns.yml $'brick:\n  id: 8\n  name: Brick'
file test/fixtures/pots.yml $'jug:\n  backup_id: 8'
file test/fixtures/logs.yml $'monday:\n  kiln_id: 8'

must duplicate . kilns brick clay --with-all
must drop-ids . kilns
must load . --database "$lite_url" --create --yes
expect "kilns with a pot and a log" \
  "$(lite 'select count(distinct kilns.id) from kilns join pots on backup_id = kilns.id join logs on kiln_id = kilns.id')" 2
