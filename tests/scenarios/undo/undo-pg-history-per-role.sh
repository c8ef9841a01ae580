# History follows the schema that the server chooses, also where no setting of the connection names it.
use_postgresql
for schema in one two; do
  pg "create schema $schema; create table $schema.users (id bigserial primary key, name text); insert into $schema.users values (1, '$schema')"
done
file test/fixtures/users.yml 'ann: {name: Ann}'

for schema in one two; do
  pg "alter database $db set search_path = $schema"
  must load . --database "$pg_url" --yes
done
pg "alter database $db set search_path = one"
must restore . --database "$pg_url" --yes
expect "both" "$(pg 'select a.name, b.name from one.users a, two.users b')" "one|Ann"
