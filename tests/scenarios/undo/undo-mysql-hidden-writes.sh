# A trigger's writes are seen behind MySQL's own comments and in any call, and a comment alone raises no alarm.
use_mysql
my <<'SQL'
create table pots (id int primary key); create table log (line text); create table notes (body text);
insert into notes values ('mine');
delimiter //
create function tidy() returns int deterministic begin delete from notes; return 1; end//
SQL
file test/fixtures/pots.yml 'jug: {id: 1}'
trigger() {
  my 'drop trigger if exists t'
  $my_client --comments "$db" <<<$'delimiter //\ncreate trigger t after insert on pots for each row begin\n'"$1"$'\nend//' ||
    fail "the server refuses the trigger: $1"
}

for body in $'# don\'t keep them\ndelete from notes;' 'set @a = 1--1; delete from notes;' \
  "set @a = 'it\\'s'; delete from notes;" "update log join (select tidy() as n) once set line = 'a';"; do
  trigger "$body"
  must load . --database "$my_url" --yes
  must restore . --database "$my_url" --yes
  expect "notes after $body" "$(my 'select body from notes')" mine
done

trigger 'call elsewhere.tidy();'
cli load . --database "$my_url"
[[ $err == *"trigger t on pots"* ]] || fail "a call to another database is not named: $err"
trigger $'# update the name\nset @a = 1;'
must load . --database "$my_url"
