# An entry may be just a URL, and shared settings may be given for each database by its name.
for name in plain named; do
  sqlite3 $name.sqlite3 'create table users (id integer primary key, name varchar)'
done
file test/fixtures/users.yml $'ann:\n  name: Ann'

file config/database.yml 'development: sqlite3:plain.sqlite3'
must load . --yes
expect "users of plain" "$(sqlite3 plain.sqlite3 'select name from users')" Ann

file config/database.yml <<'YAML'
shared:
  primary: {adapter: sqlite3, database: plain.sqlite3}
development:
  primary: {database: named.sqlite3}
YAML
must load . --yes
expect "users of named" "$(sqlite3 named.sqlite3 'select name from users')" Ann
