# Trilogy reaches localhost by TCP, and prefers a socket to a host.
use_mysql
my 'create table users (id bigint primary key)'
file test/fixtures/users.yml 'ann: {id: 1}'
entry="adapter: trilogy, port: $my_port, username: owner, database: $db"

file config/database.yml "development: {$entry, host: 127.0.0.1, socket: $SCRATCH/none.sock}"
cli load . --yes
expect "exit code with a socket that is not there" $? 1
expect "users" "$(my 'select count(*) from users')" 0

file config/database.yml "development: {$entry, host: localhost}"
must load . --yes
expect "users by TCP" "$(my 'select id from users')" 1
