# --merge updates and adds records, and leaves other records, comments, anchors and ERB as they are. Twice is once.
schema <<'RUBY'
  create_table("kilns") { |t| t.string "name" }
  create_table("pots") { |t| t.string "name"; t.integer "size"; t.string "note"; t.integer "kiln_id"; t.timestamps }
RUBY
model Kiln
model Pot 'belongs_to :kiln'
file test/fixtures/kilns.yml $'brick: {name: Brick}\nclay: {name: Clay}'
file test/fixtures/pots.yml <<'YAML'
# Pots
DEFAULTS: &usual
  size: 1

jug:
  <<: *usual
  name: Jug # ours
  kiln: brick

urn:
  name: Urn
  note: <%= "old".upcase %>
  kiln: clay

gone:
  name: Vase
YAML
must load . --database "$lite_url" --create --yes
lite <<'SQL'
update pots set name = 'Ewer', size = 2, kiln_id = (select id from kilns where name = 'Clay') where name = 'Jug';
update pots set note = 'new', kiln_id = null where name = 'Urn';
delete from pots where name = 'Vase';
insert into pots values (5, 'Urn', null, null, null, '2024-03-01 09:00:00', '2024-03-01 09:00:00');
SQL
wanted=$(cat <<'YAML'
# Pots
DEFAULTS: &usual
  size: 1

jug:
  <<: *usual
  name: Ewer # ours
  kiln: clay
  size: 2

urn:
  name: Urn
  note: <%= "old".upcase %>

gone:
  name: Vase

urn_2:
  name: Urn
  created_at: 2024-03-01 09:00:00
  updated_at: 2024-03-01 09:00:00
YAML
)

must dump . pots --merge --database "$lite_url"
expect "pots.yml" "$(<test/fixtures/pots.yml)" "$wanted"
expect "the result" "$out" "pots: 1 added, 2 updated"
[[ $err == *urn.note* ]] || fail "the ERB value is not named: $err"
must dump . pots --merge --database "$lite_url"
expect "pots.yml after a second merge" "$(<test/fixtures/pots.yml)" "$wanted"
