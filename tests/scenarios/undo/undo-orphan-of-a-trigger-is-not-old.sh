# A row that loses its target to a trigger during the load does not pass for one that had none before.
lite "create table pots (id bigint primary key);
  create table lids (id bigint primary key, pot_id bigint references pots (id) on delete cascade, owner bigint);
  create table knobs (id bigint primary key, lid_id bigint references lids (id) on delete cascade);
  create trigger tidy after delete on pots begin delete from lids where owner = old.id; end;
  insert into pots values (1), (2); insert into lids values (2, 2, null), (3, null, 2); insert into knobs values (2, 2), (3, 3)"
expect before "$(lite 'pragma foreign_key_check')" ''
file test/fixtures/pots.yml 'jug: {id: 1}'
must load . --database "$lite_url" --yes
expect 'broken keys after the load' "$(lite 'pragma foreign_key_check')" ''
