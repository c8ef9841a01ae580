# A trigger's writes are seen behind any escape in its texts, and in those of a procedure that it calls.
use_mysql
my "create table pots (id int primary key); create table notes (body text); insert into notes values ('mine')"
file test/fixtures/pots.yml 'jug: {id: 1}'

# define SQL_MODE BODY_OF_TRIGGER BODY_OF_PROCEDURE
define() {
  my <<SQL || fail "the server refuses: $*"
drop trigger if exists t; drop procedure if exists tidy; set sql_mode = '$1';
delimiter //
create procedure tidy() comment 'update it' begin $3 end//
create trigger t after insert on pots for each row begin $2 end//
SQL
}
notes_come_back() {
  define "$@"
  must load . --database "$my_url" --yes
  expect "notes after the load with $*" "$(my 'select count(*) from notes')" 0
  must restore . --database "$my_url" --yes
  expect "notes after the restore with $*" "$(my 'select body from notes')" mine
}

for text in "'it''s'" "'C:\\\\'" '"5"""'; do
  code="set @a = $text; delete from notes; set @b = $text;"
  notes_come_back '' "$code" ''
  notes_come_back '' 'call tidy();' "$code"
done
notes_come_back NO_BACKSLASH_ESCAPES "set @a = 'C:\\'; delete from notes; set @b = 'b';" ''

define '' 'call tidy();' "set @a = 'don''t delete from notes';"
must load . --database "$my_url"
