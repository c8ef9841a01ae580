# Rows load and come back with JSON, invisible columns and keys, keys on expressions, and a place on the globe.
use_mysql
my <<'SQL'
create table pots (id bigint primary key, name varchar(20), data json not null default (json_array()),
  shelf int invisible default 4, place point srid 4326, unique key ((lower(name))));
insert into pots (id, name, data, shelf, place) values (1, 'old', '{"a": [0.1, null]}', 9, st_srid(point(1, 2), 4326));
set sql_generate_invisible_primary_key = on;
create table notes (body text);
insert into notes values ('gone'), ('same'), ('same');
delete from notes where body = 'gone';
SQL
model Pot
file test/fixtures/pots.yml $'jug:\n  name: Jug\n  data: {zz: 1, a: é}\nmug:\n  name: Mug'
file test/fixtures/notes.yml 'one: {body: new}'
rows() { my 'select name, data, shelf, hex(place) from pots order by name; select my_row_id, body from notes'; }
before=$(rows)

must load . --database "$my_url" --yes
expect "pots" "$(my "select concat_ws('|', name, data = json_object('zz', 1, 'a', _utf8mb4 x'c3a9'), json_length(data), shelf) from pots order by name")" \
  $'Jug|1|2|4\nMug|0|0|4'
must load . --database "$my_url" --dry-run --cells
[[ $out != *'~ '* ]] || fail "a second load is said to change rows: $out"
must restore . --database "$my_url" --yes
expect "rows after the restore" "$(rows)" "$before"
