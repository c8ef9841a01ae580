# A table is found by each name that its engine takes: SQLite's in another case, and PostgreSQL's beyond 63 bytes.
schema <<<'  create_table("Pots") { |t| t.string "name"; t.timestamps }'
model Pot
file test/fixtures/pots.yml 'jug: {name: Jug}'
file config/database.yml 'development: {adapter: sqlite3, database: dev.sqlite3}'
must check . --strict
must load . --database "$lite_url" --create --yes
expect "SQLite's rows" "$(lite 'select name, created_at is not null from Pots')" "Jug|1"

file config/database.yml 'development: {adapter: postgresql, database: none}'
cli check . && fail "PostgreSQL would not find the table"

use_postgresql
long=pots_$(printf 'x%.0s' {1..70})
schema <<<"  create_table(\"${long:0:63}\") { |t| t.string \"name\" }"
model Pot "self.table_name = \"$long\""
pg "create table ${long:0:63} (id bigserial primary key, name varchar)"
must check . --strict
must load . --database "$pg_url" --yes
expect "PostgreSQL's rows" "$(pg "select name from ${long:0:63}")" Jug
