# A set without a model goes where the base class writes, as in Rails.
for n in cache main; do sqlite3 $n.sqlite3 "create table settings (id integer primary key, name varchar); create table users (id integer primary key, name varchar); insert into settings values (1,'$n row')"; done
file config/database.yml <<'Y'
development:
  cache: {adapter: sqlite3, database: cache.sqlite3}
  main: {adapter: sqlite3, database: main.sqlite3}
Y
model User
file app/models/application_record.rb $'class ApplicationRecord < ActiveRecord::Base\n  primary_abstract_class\n  connects_to database: { writing: :main }\nend'
file test/fixtures/users.yml 'a: {name: A}'
file test/fixtures/settings.yml 'a: {name: Fixture}'
must load . --yes
expect cache "$(sqlite3 cache.sqlite3 'select name from settings')" "cache row"
