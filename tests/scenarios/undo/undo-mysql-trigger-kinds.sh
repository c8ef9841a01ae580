# Undo follows triggers through procedures, views, joins and upserts, and the plan names one that it cannot follow.
use_mysql
my <<'SQL'
create table users (id bigint primary key);
create table notes (id bigint primary key, user_id bigint);
create table seen (id bigint primary key, n integer);
create table totals (id bigint primary key, n integer);
create view lens as select * from totals;
insert into users values (1); insert into notes values (1, 1); insert into seen values (1, 7); insert into totals values (1, 9);
create procedure forget(who bigint) delete n from notes n where n.user_id = who;
create trigger tidies after delete on users for each row call forget(old.id);
create trigger sees after insert on users for each row insert into seen values (1, 1) on duplicate key update n = n + 1;
create trigger counts after update on seen for each row update lens set n = n + 1;
SQL
file test/fixtures/users.yml 'ann: {id: 5}'
rows() { my 'select * from users, notes, seen, totals' | xargs; }
before=$(rows)

must load . --database "$my_url" --yes
expect "notes after the load" "$(my 'select count(*) from notes')" 0
must restore . --database "$my_url" --yes
expect "all rows" "$(rows)" "$before"

my "create trigger abroad after update on users for each row delete from elsewhere.things"
must load . --database "$my_url" --dry-run
[[ $out == *"trigger abroad on users"* ]] || fail "the plan does not name the trigger: $out"
