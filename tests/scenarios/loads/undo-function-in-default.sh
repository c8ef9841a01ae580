# What a function in a column's default deletes during a load is asked about, and comes back with a restore.
use_postgresql
schema <<<'  create_table("pots") { |t| t.text "name"; t.text "code", default: -> { "take_code()" } }'
model Pot
file test/fixtures/pots.yml 'jug: {name: Jug}'
pg <<'SQL'
create table codes (code text primary key);
insert into codes values ('A-1');
create function take_code() returns text language sql as 'delete from codes returning code';
create table pots (id bigserial primary key, name text, code text default take_code());
SQL

cli load . --database "$pg_url" && fail "the load does not ask"
must load . --database "$pg_url" --yes
expect "the codes after the load" "$(pg 'select count(*) from codes')" 0
must restore . --database "$pg_url" --yes
expect "the codes after the restore" "$(pg 'select code from codes')" A-1
