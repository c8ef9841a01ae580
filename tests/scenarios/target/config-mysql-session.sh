# The session has the server's zone, Rails' modes and the app's init_command, and a setting that cannot be followed is named.
use_mysql
my 'create table users (id bigint auto_increment primary key, seen varchar(300))'
my "create trigger looks before insert on users for each row set new.seen = concat(@@time_zone, ' ', coalesce(@mark, '-'))"
file test/fixtures/users.yml 'ann: {id: 1}'
entry="adapter: mysql2, host: 127.0.0.1, port: $my_port, username: owner, database: $db"

file config/database.yml "development: {$entry, init_command: 'set @mark = 7'}"
must load . --yes
expect "the session" "$(my 'select seen from users')" "$(my 'select @@time_zone') 7"

for setting in 'default_file: my.cnf' 'sslverify: true'; do
  file config/database.yml "development: {$entry, $setting}"
  cli load . --yes
  expect "exit code with $setting" $? 1
  [[ $err == *"${setting%:*}"* ]] || fail "the setting is not named: $err"
done
