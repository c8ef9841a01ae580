# A restore says so if a table does not end up as it was saved, and is silent otherwise.
use_mysql
my "create table users (id bigint auto_increment primary key, name varchar(20)); insert into users values (1, 'mine')"
file test/fixtures/users.yml $'ann:\n  name: Ann'

must load . --database "$my_url" --yes
must restore . --database "$my_url" --yes
expect "warnings of a faithful restore" "$err" ""

must load . --database "$my_url" --yes
my "create trigger shouts before insert on users for each row set new.name = upper(new.name)"
must restore . --database "$my_url" --yes
[[ $err == *"rows of users differ"* ]] || fail "no warning: $err"
