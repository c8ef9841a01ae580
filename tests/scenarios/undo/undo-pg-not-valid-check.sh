# Rows from before a NOT VALID check, of a table or of a domain, come back, and the checks stay as they were.
use_postgresql
pg <<'SQL'
create domain code as text;
create table users (id bigserial primary key, age integer, code code);
insert into users values (1, -1, 'too long');
alter table users add constraint grown check (age > 0) not valid;
alter domain code add constraint short check (length(value) < 4) not valid;
SQL
file test/fixtures/users.yml 'ann: {age: 30}'

must load . --database "$pg_url" --yes
must restore . --database "$pg_url" --yes
expect "users" "$(pg 'select * from users')" "1|-1|too long"
expect "checks" "$(pg "select conname from pg_constraint where contype = 'c' and not convalidated order by 1" | xargs)" "grown short"
