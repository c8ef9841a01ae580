# A file: URI, pragmas and readonly are followed.
sqlite3 dev.sqlite3 'create table users (id integer primary key, age integer check (age > 0))'
file test/fixtures/users.yml 'ann: {id: 1, age: -1}'

file config/database.yml 'development: {adapter: sqlite3, database: "file:dev.sqlite3?cache=shared", pragmas: {ignore_check_constraints: true}}'
must load . --yes
expect "users" "$(sqlite3 dev.sqlite3 'select age from users')" -1

file test/fixtures/users.yml 'ann: {id: 1, age: 5}'
file config/database.yml 'development: {adapter: sqlite3, database: dev.sqlite3, readonly: true}'
cli load . --yes
[[ $err == *readonly* ]] || fail "the cause is not named: $err"
expect "users of a read-only database" "$(sqlite3 dev.sqlite3 'select age from users')" -1
