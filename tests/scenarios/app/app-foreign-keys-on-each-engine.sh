# A dangling key loads wherever the app's Rails would load it and the database's user can, and is refused elsewhere.
use_postgresql
use_mysql
tables='create table kilns (id bigint primary key);
  create table pots (id bigint primary key, kiln_id bigint, constraint fired foreign key (kiln_id) references kilns (id))'
pg "$tables"
my "$tables"
schema <<'RUBY'
  create_table "kilns"
  create_table("pots") { |t| t.bigint "kiln_id" }
  add_foreign_key "pots", "kilns"
RUBY
model Kiln
model Pot 'belongs_to :kiln'
file test/fixtures/kilns.yml 'brick: {}'
file test/fixtures/pots.yml $'jug:\n  kiln_id: 99'
severity() { cli check . --format json; jq -r '.[].severity' <<<"$out"; }
defaults() { file config/application.rb "class App < Rails::Application; config.load_defaults $1; end"; }

expect "where the app says nothing" "$(severity)" error
defaults 7.0
expect "with the defaults of 7.0" "$(severity)" error
file config/database.yml $'test:\n  adapter: trilogy\n  password: <%= Rails.application.credentials.db %>'
expect "on MySQL" "$(severity)" warning
must load . --database "$my_url" --yes
expect "MySQL's row" "$(my 'select kiln_id from pots')" 99

rm config/database.yml
defaults 6.1
expect "with the defaults of 6.1" "$(severity)" warning
cli load . --database "$pg_url" --yes
expect "exit code for an owner" $? 1
[[ $err == *superuser* ]] || fail "does not say why: $err"
expect "rows after the refusal" "$(pg 'select count(*) from kilns')" 0

as_superuser=${pg_url/owner/postgres}
must load . --database "$as_superuser" --yes
expect "PostgreSQL's row" "$(pg 'select kiln_id from pots')" 99
expect "the constraint" "$(pg "select convalidated from pg_constraint where conname = 'fired'")" t
must load . --database "$as_superuser" --yes
must restore . --database "$as_superuser" --yes
expect "the row after a restore" "$(pg 'select kiln_id from pots')" 99
