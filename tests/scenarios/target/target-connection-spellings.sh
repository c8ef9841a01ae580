# Each spelling of establish_connection leads to the model's own database, whose own columns count, and is undone there.
sqlite3 dev.sqlite3 "create table users (id integer primary key, name varchar); insert into users values (1, 'mine')"
sqlite3 legacy.sqlite3 "create table users (id integer primary key, login varchar); insert into users values (1, 'before')"
schema <<<'create_table("users") { |t| t.string "name" }'
file config/database.yml <<'YAML'
development: {adapter: sqlite3, database: dev.sqlite3}
legacy: {adapter: sqlite3, database: legacy.sqlite3}
YAML
file config/other.yml $'development: {adapter: sqlite3, database: legacy.sqlite3}\ntest: {adapter: sqlite3, database: wrong.sqlite3}'
file test/fixtures/legacy_users.yml 'old: {login: old}'
export LEGACY_URL=sqlite3:legacy.sqlite3

while read -r target; do
  model LegacyUser "self.table_name = 'users'; establish_connection($target)"
  must load . --yes
  expect "both with $target" "$(sqlite3 dev.sqlite3 'select name from users') $(sqlite3 legacy.sqlite3 'select login from users')" "mine old"
  must restore . --yes
  expect "legacy after a restore with $target" "$(sqlite3 legacy.sqlite3 'select login from users')" before
done <<'RUBY'
:legacy
"sqlite3:legacy.sqlite3"
ENV["LEGACY_URL"]
adapter: :sqlite3, database: Rails.root.join("legacy.sqlite3")
YAML.load_file(Rails.root.join("config/other.yml"))[Rails.env]
Rails.application.config_for(:other)
Rails.configuration.database_configuration["legacy"]
configurations.configs_for(env_name: "legacy").first
Rails.env.test? ? :test : :legacy
RUBY
