# Outside UTC, a row with a TIMESTAMP still counts as the load's, so repeated appends do not ask.
use_mysql
my "create table pots (id int primary key, name text, t timestamp null)"
file config/database.yml "development: {adapter: mysql2, host: 127.0.0.1, port: $my_port, username: owner, database: $db, variables: {time_zone: '+02:00'}}"
p(){ file test/fixtures/pots.yml "jug: {id: 1, name: $1, t: '2024-06-01 12:00:00'}"; }
p A; must load . --yes
p B; must load . --append
p C; must load . --append
expect "the row, in UTC" "$(my "set time_zone = '+00:00'; select name, t from pots" | xargs)" "C 2024-06-01 10:00:00"
