# Loading one partition cascades through its parent's keys, is shown in the plan, and is undone.
use_postgresql
pg <<'SQL'
create table events (id bigint primary key, name text) partition by range (id);
create table events_old partition of events for values from (0) to (100);
create table events_new partition of events default;
create table marks (id bigint, event_id bigint references events on delete cascade) partition by range (id);
create table marks_all partition of marks default;
insert into events values (1, 'old'), (200, 'new');
insert into marks values (1, 1), (2, 200);
SQL
file test/fixtures/events_old.yml 'one: {id: 5, name: loaded}'

must load . --database "$pg_url" --dry-run
[[ $out == *"marks (2 in all) loses 1 row"* ]] || fail "the cascade is not in the plan: $out"
must load . --database "$pg_url" --yes
expect "marks after the load" "$(pg 'select id from marks')" 2
must restore . --database "$pg_url" --yes
expect "events" "$(pg 'select * from events order by id' | xargs)" "1|old 200|new"
expect "marks" "$(pg 'select * from marks order by id' | xargs)" "1|1 2|200"
