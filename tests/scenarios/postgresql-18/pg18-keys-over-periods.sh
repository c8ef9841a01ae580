# A key over a period is met by a longer one, and a load that breaks it changes nothing.
use_postgresql
pg <<'SQL'
create extension btree_gist;
create table kilns (id bigint, during daterange, primary key (id, during without overlaps));
create table pots (id bigint primary key, kiln_id bigint, during daterange,
  foreign key (kiln_id, period during) references kilns (id, period during));
insert into kilns values (1, '[2020-01-01,2021-01-01)');
insert into pots values (1, 1, '[2020-02-01,2020-03-01)');
SQL
mkdir db && pg_dump --schema-only "$pg_url" >db/structure.sql

file test/fixtures/kilns.yml "big: {id: 1, during: '[2019-01-01,2022-01-01)'}"
must load . --database "$pg_url" --yes --delete-orphans
expect "pots" "$(pg 'select count(*) from pots')" 1

file test/fixtures/kilns.yml "big: {id: 1, during: '[2030-01-01,2031-01-01)'}"
cli load . --database "$pg_url" --yes
expect "exit code where the key breaks" $? 1
expect "kilns" "$(pg 'select during from kilns')" '[2019-01-01,2022-01-01)'

file test/fixtures/pots.yml "jug: {id: 2, kiln_id: 1, during: '[2030-02-01,2030-03-01)'}"
must check . --strict
must load . --database "$pg_url" --yes
expect "pots after both" "$(pg 'select id from pots')" 2
