# A dry run takes back the ids that it has drawn.
use_postgresql
pg "create sequence tickets; create table users (id bigserial primary key, ticket integer default nextval('tickets'), name text)"
pg "insert into users (name) values ('mine')"
schema <<<'create_table("users") { |t| t.string "name" }'
model Other
file test/fixtures/users.yml $'ann: {name: Ann}\nbo: {name: Bo}'

must load . --database "$pg_url" --dry-run
expect "the next row" "$(pg "insert into users (name) values ('next') returning id, ticket")" "2|2"
