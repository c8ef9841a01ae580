# The variables of database.yml are set for the session that writes the rows.
use_mysql
my 'create table users (id bigint auto_increment primary key, name varchar(3), seen varchar(20))'
my "create trigger looks before insert on users for each row set new.seen = concat(@@time_zone, ' ', @@group_concat_max_len)"
file config/database.yml <<YAML
development:
  {adapter: mysql2, host: 127.0.0.1, port: $my_port, username: owner, database: $db,
   variables: {time_zone: "+02:00", group_concat_max_len: 77, sql_mode: TRADITIONAL, sort_buffer_size: ":default"}}
YAML
file test/fixtures/users.yml $'ann:\n  name: Ann'

must load . --yes
expect "the session's settings" "$(my 'select seen from users')" "+02:00 77"
