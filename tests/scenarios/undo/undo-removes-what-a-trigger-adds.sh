# A restore deletes the rows that a trigger adds to a table while the backup is written back.
use_mysql
my "create table notes (id bigint auto_increment primary key, body varchar(20));
  create table users (id bigint auto_increment primary key, name varchar(20));
  insert into notes values (1, 'old'); insert into users values (1, 'mine')"
file test/fixtures/users.yml 'ann: {name: Ann}'
file test/fixtures/notes.yml 'one: {body: One}'

must load . --database "$my_url" --yes
my "create trigger greets after insert on users for each row insert into notes (body) values ('welcome')"
must restore . --database "$my_url" --yes
expect "users" "$(my 'select name from users')" mine
expect "notes" "$(my 'select body from notes')" old
