# Two search paths that start alike do not share their history.
use_postgresql
pg "create schema a; create schema b; create table a.pots (id int primary key, n text); create table b.pots (like a.pots including all); insert into a.pots values (1,'a row'); insert into b.pots values (1,'b row')"
e(){ echo "$1: {adapter: postgresql, host: 127.0.0.1, port: $pg_port, username: owner, database: $db, schema_search_path: 'public,$2'}"; }
file config/database.yml "$(e development a; e test b)"
file test/fixtures/pots.yml 'j: {id: 2, n: f}'
must load . --yes
cli restore . --env test --yes
expect b.pots "$(pg 'select n from b.pots')" "b row"
