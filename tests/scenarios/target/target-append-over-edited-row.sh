# An append asks before it overwrites a loaded row that was edited since, or lets a trigger at hand-made rows.
lite 'create table users (id integer primary key, name text); create table notes (id integer primary key, body text)'
file test/fixtures/users.yml 'ann: {id: 1, name: Ann}'
must load . --database "$lite_url" --append
file test/fixtures/users.yml 'ann: {id: 1, name: Anna}'
must load . --database "$lite_url" --append

lite "update users set name = 'mine'"
cli load . --database "$lite_url" --append
expect "exit code over an edited row" $? 1
expect "users" "$(lite 'select name from users')" mine

lite "delete from users; insert into notes values (1, 'precious'); create trigger t after insert on users begin delete from notes; end"
cli load . --database "$lite_url" --append
expect "exit code with a trigger" $? 1
[[ $err == *"notes has 1 hand-made row"* ]] || fail "the table is not named: $err"
