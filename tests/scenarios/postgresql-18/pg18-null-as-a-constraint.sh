# A NOT NULL that structure.sql has apart from its column counts for that column, and is no column itself.
use_postgresql
pg <<'SQL'
create table things (id bigint primary key, name text, size int);
create table pots () inherits (things);
alter table pots alter name set not null;
alter table pots add constraint has_size not null size not valid;
SQL
mkdir db && pg_dump --schema-only "$pg_url" >db/structure.sql

file test/fixtures/pots.yml 'jug: {id: 1, name: Jug, size: 2}'
must show . pots --format csv
[[ $out != *NOT* ]] || fail "a constraint is taken for a column: $out"
file test/fixtures/pots.yml 'jug: {id: 1}'
cli check .
[[ $out == *pots.name*not-null* && $out == *pots.size*not-null* ]] || fail "a missing value is not reported: $out"
