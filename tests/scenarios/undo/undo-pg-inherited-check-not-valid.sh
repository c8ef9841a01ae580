# Undo brings back a row that a NOT VALID check of an ancestor spared, and the check stays.
use_postgresql
pg <<'SQL'
create table things (id bigint primary key, size int);
create table wares () inherits (things);
create table pots () inherits (wares);
insert into pots values (1, -1);
alter table things add constraint positive check (size > 0) not valid;
SQL
file test/fixtures/pots.yml 'jug: {id: 2, size: 5}'

must load . --database "$pg_url" --yes
must restore . --database "$pg_url" --yes
expect "pots after the restore" "$(pg 'table pots')" '1|-1'
expect "tables with the check" "$(pg "select count(*) from pg_constraint where conname = 'positive'")" 3
