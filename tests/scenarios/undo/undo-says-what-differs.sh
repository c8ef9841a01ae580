# A restore sets right what a trigger makes of the saved rows. Where it cannot, it says so and exits with 1.
use_mysql
my "create table users (id bigint auto_increment primary key, name varchar(20)); insert into users values (1, 'mine')"
file test/fixtures/users.yml $'ann:\n  name: Ann'

must load . --database "$my_url" --yes
my "create trigger shouts before insert on users for each row set new.name = upper(new.name)"
must restore . --database "$my_url" --yes
expect "users" "$(my 'select name from users')" mine
expect "warnings of a faithful restore" "$err" ""

must load . --database "$my_url" --yes
my "create trigger insists before update on users for each row set new.name = upper(new.name)"
cli restore . --database "$my_url" --yes
expect "exit code" $? 1
[[ $err == *"rows of users differ"* && $out != *Restored* ]] || fail "no word of it: $out$err"
