# A link under query constraints still leads to its row after a dump and a load.
schema <<'RUBY'
  create_table("berths") { |t| t.bigint "dock_id" }
  create_table("boats") { |t| t.bigint "dock_id"; t.bigint "berth_id" }
RUBY
model Berth 'query_constraints :dock_id, :id'
model Boat $'query_constraints :dock_id, :id\nbelongs_to :berth'
mkdir -p test/fixtures
lite "create table berths (id integer primary key, dock_id bigint); create table boats (id integer primary key, dock_id bigint, berth_id bigint);
  insert into berths values (7, 5); insert into boats values (1, 5, 7)"
must dump . berths boats --database "$lite_url"
must load . --database "$lite_url" --yes
expect "boats with a berth" "$(lite 'select count(*) from boats join berths on berths.id = berth_id')" 1
