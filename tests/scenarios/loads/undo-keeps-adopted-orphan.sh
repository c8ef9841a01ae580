# A row that pointed at nothing is still there after a load that gives it a target, and that load's restore.
model Kiln
file test/fixtures/kilns.yml 'brick: {id: 5}'
lite "create table kilns (id integer primary key);
      create table pots (id integer primary key, kiln_id integer references kilns (id) on delete cascade);
      insert into kilns values (1); insert into pots values (1, 5)"

must load . --database "$lite_url" --yes
must restore . --database "$lite_url" --yes
expect "pots" "$(lite 'select * from pots')" "1|5"
