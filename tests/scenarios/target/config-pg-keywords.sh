# libpq's own keywords and variables are followed, a search path may have single quotes, and a list of ports is refused.
use_postgresql
pg 'create schema "Shop"; create table "Shop".users (id bigint primary key); create table users (id bigint primary key)'
file test/fixtures/users.yml 'ann: {id: 1}'

file config/database.yml "development: {adapter: postgresql, user: owner, dbname: $db, schema_search_path: \"'Shop', public\"}"
PGHOST=127.0.0.1 PGPORT=$pg_port must load . --yes
expect "users" "$(pg 'select (select count(*) from "Shop".users), count(*) from users')" "1|0"

file config/database.yml "development: {adapter: postgresql, host: 127.0.0.1, port: $pg_port, username: owner, database: $db, schema_search_path: '\"Shop\",public'}"
must restore . --yes
expect "users after a restore by another spelling" "$(pg 'select count(*) from "Shop".users')" 0

file config/database.yml "development: {adapter: postgresql, host: 127.0.0.1, port: '$pg_port,$pg_port', database: $db}"
cli load . --yes
[[ $err == *'"port"'* ]] || fail "the setting is not named: $err"
