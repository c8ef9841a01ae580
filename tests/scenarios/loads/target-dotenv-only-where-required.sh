# .env counts only where Bundler requires dotenv, fills libpq's variables too, and a value that runs a command is refused.
model Pot
file test/fixtures/pots.yml 'jug: {}'
file Gemfile.lock $'GEM\n  specs:\n    dotenv (3.1.2)\n    kamal (2.3.0)\n    rails (7.2.2)'
file config/database.yml 'development: {adapter: postgresql}'
file .env "PGDATABASE=from_file"$'\n'"PGHOST=$SCRATCH/own"
export PGHOST=$SCRATCH
target() { must databases . --format json; jq -r '.[0].database' <<<"$out"; }

file Gemfile $'gem "kamal"\ngroup :test do\n  gem "dotenv"\nend'
cli databases . && fail "dotenv is not required in development, yet: $out"
expect "with libpq's variable" "$(PGDATABASE=from_shell target)" from_shell

file Gemfile $'group :development, :test do\n  gem "dotenv"\nend'
expect "with dotenv" "$(target)" from_file
expect "where the shell has set it" "$(PGDATABASE=from_shell target)" from_shell
unset PGHOST
must databases . --format json
[[ $out == *"$SCRATCH/own"* ]] || fail "the host is not that of .env: $out"

file .env.local "DATABASE_URL=postgresql:///pottery_\$(git branch --show-current)"
cli databases . && fail "a command is passed over: $out"
[[ $err == *DATABASE_URL* ]] || fail "the variable is not named: $err"

file .env.local "PGHOST=\$(hostname)"
cli databases . && fail "a command is passed over: $out"
[[ $err == *PGHOST* ]] || fail "the variable is not named: $err"
file config/database.yml 'development: {adapter: sqlite3, database: dev.sqlite3}'
expect "on an engine that takes nothing from it" "$(target)" "$PWD/dev.sqlite3"
