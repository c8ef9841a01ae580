# `schema_search_path: false` and `sql_mode: false` leave the server's own, and a key with `enforced: false` refuses nothing.
use_postgresql
use_mysql
schema <<'RUBY'
  create_table "kilns"
  create_table("pots") { |t| t.string "name", limit: 3; t.bigint "kiln_id" }
  add_foreign_key "pots", "kilns", enforced: false
RUBY
model Pot
file test/fixtures/pots.yml 'jug: {name: Jug, kiln_id: 7}'
must check .

table='create table pots (id bigint primary key, name varchar(3), kiln_id bigint)'
pg "$table"
file config/database.yml "development: {url: '$pg_url', schema_search_path: false}"
must load . --yes
expect "PostgreSQL's rows" "$(pg 'select name from pots')" Jug

my "$table"
file config/database.yml "development: {url: '$my_url', variables: {sql_mode: false}}"
file test/fixtures/pots.yml 'jug: {name: Pitcher}'
cli load . --yes && fail "the server's strict mode is off: $(my 'select name from pots')"
expect "MySQL's rows" "$(my 'select count(*) from pots')" 0
