# Where a policy hides rows from the plan, the load is refused and the table stays guarded.
use_postgresql
pg <<'SQL'
create table users (id bigserial primary key, name text);
insert into users values (1, 'hidden');
alter table users enable row level security, force row level security;
create policy some_only on users using (name <> 'hidden');
SQL
file test/fixtures/users.yml 'ann: {name: Ann}'

cli load . --database "$pg_url" --yes
expect "exit code" $? 1
[[ $err == *"Row security"*users* ]] || fail "the cause is not named: $err"
expect "row security in force" "$(pg "select row_security_active('users')")" t
expect "users" "$(pg 'alter table users no force row level security; select name from users')" hidden
