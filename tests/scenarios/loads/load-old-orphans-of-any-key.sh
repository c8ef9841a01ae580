# On each engine, a row that pointed at nothing before stays, by a key of two columns and under --delete-orphans too.
use_postgresql
use_mysql
tables="create table kilns (site varchar(9), id int, primary key (site, id));
  create table pots (id int primary key, site varchar(9), kiln_id int LINK);
  insert into kilns values ('north', 1);
  insert into pots values (1, 'north', 1), (2, 'it''s', 1), (3, 'north', 2);"
key="foreign key (site, kiln_id) references kilns (site, id)"
lite "${tables/ LINK/, $key}"
my "set foreign_key_checks = 0; ${tables/ LINK/, $key}"
pg "${tables/ LINK/} alter table pots add $key not valid"
file test/fixtures/kilns.yml 'brick: {site: south, id: 1}'

for engine in lite pg my; do
  url=${engine}_url
  must load . --database "${!url}" --yes --delete-orphans
  expect "$engine" "$($engine 'select id from pots order by id' | xargs)" '2 3'
  must restore . --database "${!url}" --yes --delete-orphans
  expect "$engine, after the restore" "$($engine 'select id from pots order by id' | xargs)" '1 2 3'
done
