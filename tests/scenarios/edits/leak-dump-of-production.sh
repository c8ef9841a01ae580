# A dump of production does not put live tokens and password hashes into the fixtures unasked: it refuses, or masks them.
schema <<<'  create_table("potters") { |t| t.string "name"; t.string "password_digest"; t.string "api_token" }'
model Potter $'has_secure_password\nhas_secure_token :api_token'
file config/initializers/filter_parameter_logging.rb 'Rails.application.config.filter_parameters += [:passw, :token]'
file config/database.yml <<'YAML'
development: {adapter: sqlite3, database: dev.sqlite3}
production: {adapter: sqlite3, database: live.sqlite3}
YAML
sqlite3 live.sqlite3 "create table potters (id integer primary key, name varchar, password_digest varchar, api_token varchar);
                      insert into potters values (1, 'Ana', 'madeupdigest', 'madeuptoken')"
mkdir -p test/fixtures

RAILS_ENV=production cli dump . potters
leaked=$(grep -rho 'madeup[a-z]*' test/fixtures | xargs)
[[ -z $leaked ]] || fail "the fixtures hold $leaked"

must dump . potters --env production --allow-production live.sqlite3 --output -
[[ $out == *madeuptoken* ]] || fail "a dump that is allowed by name lacks the rows: $out"
sqlite3 live.sqlite3 "create table ar_internal_metadata (key text, value text);
                      insert into ar_internal_metadata values ('environment', 'production')"
cp live.sqlite3 copy.sqlite3
cli dump . potters --database sqlite3:copy.sqlite3 --output - && fail "a database that calls itself production is dumped"
[[ $err == *--allow-production* ]] || fail "the way on is not named: $err"
