# Two entries that differ only in their search paths each get their own sets, and their own rows back.
use_postgresql
for name in public archive; do
  pg "create schema if not exists $name; create table $name.users (id bigint primary key, name text); insert into $name.users values (1, '$name')" 2>/dev/null
done
entry="adapter: postgresql, host: 127.0.0.1, port: $pg_port, username: owner, database: $db"
file config/database.yml "development: {primary: {$entry}, archive: {$entry, schema_search_path: archive}}"
model User
model ArchivedUser $'self.table_name = "users"\nestablish_connection :archive'
file test/fixtures/users.yml 'ann: {name: Ann}'
file test/fixtures/archived_users.yml 'ann: {name: Old}'
names() { pg 'select a.name, b.name from public.users a, archive.users b'; }

must load . --yes
expect "names" "$(names)" "Ann|Old"
must restore . --yes
expect "names after a restore" "$(names)" "public|archive"
