# A set whose model has a connection of its own never replaces the primary's table of that name.
for name in dev legacy; do
  sqlite3 $name.sqlite3 "create table users (id integer primary key, name varchar); insert into users values (1, '$name row')"
done
file config/database.yml 'development: {adapter: sqlite3, database: dev.sqlite3}'
file test/fixtures/legacy_users.yml $'old:\n  name: Old'

for target in :legacy Missing.settings; do
  model LegacyUser "self.table_name = 'users'; establish_connection $target"
  cli load . --yes
  expect "exit code with $target" $? 1
  [[ $err == *LegacyUser* ]] || fail "the model is not named: $err"
  expect "users of the primary" "$(sqlite3 dev.sqlite3 'select name from users')" "dev row"
done
must load . legacy_users --database sqlite3:legacy.sqlite3 --yes
expect "users of legacy" "$(sqlite3 legacy.sqlite3 'select name from users')" Old

model LegacyUser "self.table_name = 'users'; establish_connection Rails.env.to_sym"
must load . --yes
expect "users where the connection is the usual one" "$(sqlite3 dev.sqlite3 'select name from users')" Old

model LegacyUser "self.table_name = 'users'; connects_to database: {writing: :primary, reading: :replica} if Missing.replica?"
must check . --strict
must load . --yes
