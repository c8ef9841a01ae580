# A trigger that calls a routine whose code the user may not read is named before the load.
use_mysql
user="'u$$'@'127.0.0.1'"
my <<SQL
create table pots (id int primary key); create table notes (body text); insert into notes values ('mine');
create procedure tidy() delete from notes;
create trigger t after insert on pots for each row call tidy();
create user $user; grant all on $db.* to $user;
SQL
cleanup+="$my_client -e \"drop user $user\";"
file test/fixtures/pots.yml 'jug: {id: 1}'

cli load . --database "${my_url/owner/u$$}"
[[ $err == *"trigger t on pots"* ]] || fail "the trigger is not named: $err"
expect "notes" "$(my 'select body from notes')" mine
