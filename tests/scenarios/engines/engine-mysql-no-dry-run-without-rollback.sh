# A dry run is refused for a MyISAM table, which could not take its rows back.
use_mysql
my "create table users (id bigint primary key, name varchar(20)) engine=MyISAM; insert into users values (1, 'mine')"
file test/fixtures/users.yml 'ann: {id: 2, name: Ann}'

cli load . --database "$my_url" --dry-run
expect "exit code" $? 1
[[ $err == *"cannot roll back"* ]] || fail "no reason: $err"
expect "users" "$(my 'select name from users')" mine
