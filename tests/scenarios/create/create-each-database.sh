# --create makes each missing database of the environment from its own file, with what Rails records of it.
file config/database.yml <<'YAML'
development:
  primary: {adapter: sqlite3, database: dev.sqlite3}
  queue: {adapter: sqlite3, database: queue.sqlite3, schema_dump: jobs.rb, migrations_paths: db/queue_migrate}
YAML
schema <<<'create_table("users") { |t| t.string "name" }'
file db/jobs.rb 'ActiveRecord::Schema[7.2].define(version: 30) { create_table("jobs") { |t| t.string "name" } }'
file db/queue_migrate/20_create_jobs.rb ''
file db/migrate/10_other.rb ''
model User
file test/fixtures/users.yml 'ann: {name: Ann}'
tables() { sqlite3 "$1" "select name from sqlite_master where type = 'table' and name not like 'sqlite%' order by 1" | xargs; }

must load . --create --yes
expect "tables of the primary" "$(tables dev.sqlite3)" "ar_internal_metadata schema_migrations users"
expect "tables of the queue" "$(tables queue.sqlite3)" "ar_internal_metadata jobs schema_migrations"
expect "its versions" "$(sqlite3 queue.sqlite3 'select version from schema_migrations order by 1' | xargs)" "20 30"
expect "its metadata" "$(sqlite3 queue.sqlite3 'select value from ar_internal_metadata order by key' | xargs)" \
  "development $(sha1sum <db/jobs.rb | cut -d' ' -f1)"
