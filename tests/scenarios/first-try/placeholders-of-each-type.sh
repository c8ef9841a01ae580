# A required cell that cannot be evaluated gets a value that its column takes, and no two in a unique index are alike.
use_postgresql
pg "create type mood as enum ('calm', 'cross');
  create table kilns (id bigserial primary key, lit boolean not null, fired_at timestamp not null unique,
    opens time not null unique, log jsonb not null unique, code uuid not null unique, tags text[] not null,
    mood mood not null)"
model Kiln
file test/fixtures/kilns.yml <<'YAML'
<% %w[brick stone].each do |label| %>
<%= label %>:
  lit: <%= SomeGem.lit %>
  fired_at: <%= SomeGem.fired_at %>
  opens: <%= SomeGem.opens %>
  log: <%= SomeGem.log %>
  code: <%= SomeGem.code %>
  tags: <%= SomeGem.tags %>
  mood: <%= SomeGem.mood %>
<% end %>
YAML

must load . --database "$pg_url" --yes --placeholders
expect "rows" "$(pg 'select count(*) from kilns')" 2
expect "named cells" "$(grep -c 'Placeholder: ' <<<"$err")" 14
