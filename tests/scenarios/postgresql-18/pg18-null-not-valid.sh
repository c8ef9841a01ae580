# Undo brings back a NULL that a later NOT NULL ... NOT VALID spared, and the constraint stays.
use_postgresql
pg <<'SQL'
create table pots (id bigint primary key, size int, twice int generated always as (size * 2) virtual);
insert into pots values (1, null);
alter table pots add constraint has_size not null size not valid;
SQL
file test/fixtures/pots.yml 'jug: {id: 2, size: 5}'

must load . --database "$pg_url" --yes
expect "pots after the load" "$(pg 'table pots')" '2|5|10'
must restore . --database "$pg_url" --yes
expect "pots after the restore" "$(pg 'table pots')" '1||'
expect "the constraint" "$(pg "select convalidated from pg_constraint where conname = 'has_size'")" f
