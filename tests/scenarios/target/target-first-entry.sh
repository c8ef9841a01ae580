# Rails connects to the first entry of an environment, unless the base class names the primary one.
for name in first primary; do sqlite3 $name.sqlite3 'create table users (id integer primary key)'; done
file config/database.yml <<'YAML'
development:
  first: {adapter: sqlite3, database: first.sqlite3}
  primary: {adapter: sqlite3, database: primary.sqlite3}
YAML
model User
counts() { for name in first primary; do sqlite3 $name.sqlite3 'select count(*) from users'; done | xargs; }

file test/fixtures/users.yml 'ann: {id: 1}'
must load . --yes
expect "rows" "$(counts)" "1 0"

file app/models/application_record.rb $'class ApplicationRecord < ActiveRecord::Base\n  primary_abstract_class\n  connects_to database: { writing: :primary }\nend'
file test/fixtures/users.yml $'ann: {id: 1}\nbo: {id: 2}'
must load . --yes
expect "rows with connects_to" "$(counts)" "1 2"
