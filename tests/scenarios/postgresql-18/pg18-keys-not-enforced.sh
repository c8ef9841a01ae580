# A key that is not enforced neither refuses a row nor deletes one, by the catalog or by structure.sql.
use_postgresql
pg <<'SQL'
create table kilns (id bigint primary key);
create table pots (id bigint primary key, kiln_id bigint references kilns not enforced, size int check (size > 0) not enforced);
create table notes (id bigint primary key, kiln_id bigint references kilns on delete cascade not enforced);
insert into kilns values (1);
insert into notes values (1, 1), (2, 77);
SQL
mkdir db && pg_dump --schema-only "$pg_url" >db/structure.sql
file test/fixtures/kilns.yml 'big: {id: 2}'
file test/fixtures/pots.yml 'jug: {id: 1, kiln_id: 55, size: -5}'

must load . --database "$pg_url" --yes
expect "pots" "$(pg 'table pots')" '1|55|-5'
expect "notes" "$(pg 'select count(*) from notes')" 2
expect "keys" "$(pg "select count(*) from pg_constraint where contype = 'f' and not conenforced")" 2
