# The script runs with triggers off, as Rails and a load do, and leaves each as it was.
use_postgresql
pg <<'SQL'
create table users (id bigserial primary key, name text);
create function shout() returns trigger language plpgsql as 'begin new.name = upper(new.name); return new; end';
create trigger loud before insert on users for each row execute function shout();
create trigger idle before insert on users for each row execute function shout();
alter table users disable trigger idle;
SQL
schema <<<'create_table("users") { |t| t.string "name" }'
file test/fixtures/users.yml 'ann: {name: Ann}'

must sql . --engine postgresql
pg <<<"$out" >/dev/null || fail "the script fails"
expect "users" "$(pg 'select name from users')" Ann
expect "triggers" "$(pg 'select tgname, tgenabled from pg_trigger order by 1' | xargs)" "idle|D loud|O"
