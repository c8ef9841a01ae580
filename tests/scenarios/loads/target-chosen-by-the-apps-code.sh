# The database is the one that the app's own code leads to, wherever that code is, or else none is named.
model Kiln
file test/fixtures/kilns.yml 'brick: {}'
file config/database.yml $'development: {adapter: sqlite3, database: usual.db}\nother: {adapter: sqlite3, database: other.db}'
target() { cli databases . --format json && basename "$(jq -r '.[0].database' <<<"$out")"; }

for path in config/application.rb config/boot.rb; do
  file $path 'ENV["DATABASE_URL"] ||= "sqlite3:other.db"'
  expect "by $path" "$(target)" other.db
  rm $path
done

file config/initializers/connection.rb 'require Rails.root.join("lib/connection")'
file lib/connection.rb 'ActiveRecord::Base.establish_connection(:other)'
expect "by a file of lib" "$(target)" other.db
rm -r config/initializers lib

file Gemfile.lock $'GEM\n  specs:\n    dotenv (3.1.2)\n    dotenv-rails (3.1.2)\n\nDEPENDENCIES\n  dotenv-rails'
file .env "SHA=\$(git rev-parse HEAD)"$'\nDATABASE_URL=sqlite3:other.db'
file .ruby-version 3.1.0
file Gemfile $'ruby File.read(File.join(__dir__, ".ruby-version"))\neval_gemfile "Gemfile.more"'
file Gemfile.more 'gem "dotenv-rails"'
expect "by a second Gemfile, beside a command" "$(target)" other.db

file Gemfile $'Bundler::UNKNOWN\ngem "dotenv-rails"'
expect "by a Gemfile that cannot run" "$(target)" ""

file Gemfile 'gem "dotenv-rails", group: :test'
file config/application.rb 'Dotenv::Railtie.load if defined?(Dotenv)'
expect "where only the tests have dotenv" "$(target)" usual.db

file config/application.rb 'require "dotenv/load"'
expect "where the app requires it" "$(target)" other.db

rm config/application.rb
file lib/own_dotenv.rb $'module Dotenv\n  class Rails; end\nend\nENV["DATABASE_URL"] = "sqlite3:own.db"'
file Gemfile $'require File.join(__dir__, "lib/own_dotenv")\ngem "dotenv-rails"'
expect "where the Gemfile loads a copy of its own" "$(target)" own.db
