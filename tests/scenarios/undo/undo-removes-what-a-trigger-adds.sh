# A restore deletes the rows that a trigger adds to a table while the backup is written back. The triggers lead both
# ways, so that no order of the tables avoids that.
use_mysql
file test/fixtures/users.yml 'ann: {name: Ann}'
file test/fixtures/notes.yml 'one: {body: One}'

# load_and_add_triggers KEY_OF_USERS KEY_OF_NOTES
load_and_add_triggers() {
  my "drop table if exists notes, users;
    create table notes (id bigint, body varchar(20), $2 (id));
    create table users (id bigint, name varchar(20), $1 (id));
    insert into notes values (1, 'old'); insert into users values (1, 'mine')"
  must load . --database "$my_url" --yes
  my "delimiter //
    create trigger greets after insert on users for each row
      if new.id = 1 then replace into notes values (7, 'welcome'); end if //
    create trigger signs after insert on notes for each row
      if new.id = 1 then replace into users values (7, 'author'); end if //"
}

for key in 'primary key' 'unique'; do
  load_and_add_triggers 'primary key' "$key"
  must restore . --database "$my_url" --yes
  expect "users with a $key" "$(my 'select name from users')" mine
  expect "notes with a $key" "$(my 'select body from notes')" old
done

# Without primary keys each table is written anew, which sets the other's trigger off again. The restore says so.
load_and_add_triggers unique unique
cli restore . --database "$my_url" --yes && fail "the restore claims success"
[[ $err == *"differ from the backup"* ]] || fail "no reason: $err"
expect "the backup's rows" "$(my 'select name, body from users join notes using (id) where id = 1')" $'mine\told'
