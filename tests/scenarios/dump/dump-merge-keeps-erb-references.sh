# A merge leaves a reference that ERB works out.
schema <<'R'
create_table("kilns") { |t| t.string "name" }
create_table("pots") { |t| t.integer "maker_id" }
add_foreign_key "pots", "kilns", column: "maker_id"
R
model Kiln; model Pot
file test/fixtures/kilns.yml $'a: {name: A}\nb: {name: B}'
file test/fixtures/pots.yml $'jug:\n  maker_id: <%= ActiveRecord::FixtureSet.identify(ENV.fetch("K", "a")) %>'
must load . --create --database "$lite_url" --yes
lite "update pots set maker_id=(select id from kilns where name='B')"
must dump . pots --merge --database "$lite_url"
grep -q ENV.fetch test/fixtures/pots.yml || fail "ERB replaced: $err"
