# TLS is used where the settings demand it or the server does, and never where the settings forbid it.
use_mysql
my "create table users (id bigint primary key, cipher varchar(99));
  create trigger looks before insert on users for each row set new.cipher =
    (select variable_value from performance_schema.session_status where variable_name = 'Ssl_cipher')"
file test/fixtures/users.yml 'ann: {id: 1}'
connect() { file config/database.yml "development: {host: 127.0.0.1, port: $my_port, username: owner, database: $db, $1}"; }

for settings in 'adapter: mysql2, ssl_mode: required' 'adapter: trilogy, ssl_mode: 3' \
  'adapter: trilogy, ssl_mode: required_noverify'; do
  connect "$settings"
  must load . --yes
  expect "encrypted rows with $settings" "$(my "select count(*) from users where cipher <> ''")" 1
done

user="'u$$'@'127.0.0.1'"
my "delete from users; create user $user identified by 'pw' require ssl; grant all on $db.* to $user"
must load . --yes --database "${my_url/owner/u$$:pw}"
expect "encrypted rows where the account insists" "$(my "drop user $user; select count(*) from users where cipher <> ''")" 1

my_client="${my_client/--skip-ssl/--ssl}"
cleanup="$my_client -e 'set global require_secure_transport = off'; $cleanup"
my 'delete from users; set global require_secure_transport = on'
connect 'adapter: mysql2'
must load . --yes
expect "encrypted rows where the server insists" "$(my "select count(*) from users where cipher <> ''")" 1
connect 'adapter: mysql2, ssl_mode: disabled'
cli load . --yes
expect "exit code where the settings forbid it" $? 1
[[ $err == *require_secure_transport* ]] || fail "the cause is not named: $err"
