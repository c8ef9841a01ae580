# DATABASE_URL cannot lead development into production's database, but the two may share one in the file.
sqlite3 live.sqlite3 "create table users (id integer primary key, name text); insert into users values (1, 'customer')"
file test/fixtures/users.yml 'one: {id: 5, name: loaded}'

file config/database.yml $'development: {adapter: sqlite3, database: dev.sqlite3}\nproduction: {adapter: sqlite3, database: live.sqlite3}'
DATABASE_URL=sqlite3:live.sqlite3 cli load . --yes
expect "exit code" $? 1
file config/database.yml $'development: {adapter: sqlite3, database: dev.sqlite3}\nproduction: {url: "sqlite3:live.sqlite3"}'
DATABASE_URL=sqlite3:live.sqlite3 cli load . --yes
expect "exit code where production has that very URL" $? 1
expect "users" "$(sqlite3 live.sqlite3 'select name from users')" customer

file config/database.yml $'development: {adapter: sqlite3, database: dev.sqlite3}\nproduction: {url: <%= ENV["DATABASE_URL"] %>}'
DATABASE_URL=sqlite3:live.sqlite3 must load . --yes
file config/database.yml $'test: {adapter: sqlite3, database: live.sqlite3}\nproduction: {adapter: sqlite3, database: live.sqlite3}'
must load . --database sqlite3:live.sqlite3 --yes
expect "users where it is not production's alone" "$(sqlite3 live.sqlite3 'select name from users')" loaded
