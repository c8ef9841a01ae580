# A cascade takes the rows whose target a load removes, and leaves those that pointed at nothing before, at any depth.
use_postgresql
use_mysql
tables="create table pots (id bigint primary key);
  create table lids (id bigint primary key, pot_id bigint LINK(pots, cascade));
  create table knobs (id bigint primary key, lid_id bigint LINK(lids, set null));
  insert into pots values (1), (2);
  insert into lids values (1, 1), (2, 2), (3, 77);
  insert into knobs values (1, 2), (2, 3), (3, 88);"
inline=$(sed -E 's/(\w+) bigint LINK\((\w+), ([a-z ]+)\)/\1 bigint, foreign key (\1) references \2 (id) on delete \3/' <<<"$tables")
lite "$inline"
my "set foreign_key_checks = 0; $inline"
pg "$(sed -E 's/ LINK\([^)]*\)//' <<<"$tables")
  alter table lids add foreign key (pot_id) references pots on delete cascade not valid;
  alter table knobs add foreign key (lid_id) references lids on delete set null not valid"

for engine in lite pg my; do
  url=${engine}_url
  rows() { $engine 'select id from lids order by id; select coalesce(lid_id, 0) from knobs order by id' | xargs; }

  file test/fixtures/pots.yml $'jug: {id: 1}\nmug: {id: 2}'
  must load . --database "${!url}" --yes
  expect "$engine, where no pot goes" "$(rows)" '1 2 3 2 3 88'

  file test/fixtures/pots.yml 'jug: {id: 1}'
  must load . --database "${!url}" --dry-run
  [[ $out == *'loses 1 row by'* && $out == *'NULL in 1 row that'* ]] || fail "$engine has another plan: $out"
  must load . --database "${!url}" --yes
  expect "$engine, where one goes" "$(rows)" '1 3 0 3 88'
  must restore . --database "${!url}" --yes
  expect "$engine, after the restore" "$(rows)" '1 2 3 2 3 88'
done
