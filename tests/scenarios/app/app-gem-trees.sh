# A nested set has a link to the parent in the column that it names, and a plain ancestry has none.
file Gemfile.lock $'GEM\n  specs:\n    ancestry (4.3.3)\n    awesome_nested_set (3.8.0)'
schema <<'RUBY'
  create_table("kilns") { |t| t.integer "above_id" }
  create_table("pots") { |t| t.string "ancestry" }
RUBY
model Kiln 'acts_as_nested_set parent_column: "above_id"'
model Pot 'has_ancestry'
file test/fixtures/kilns.yml $'brick: {}\ninner:\n  parent: brick'
file test/fixtures/pots.yml $'jug: {}\nlid:\n  ancestry: <%= ActiveRecord::FixtureSet.identify(:jug) %>'

must check . --format json
expect "findings" "$(jq length <<<"$out")" 0
must load . --database "$lite_url" --create --yes
expect "the links" "$(lite 'select max(above_id) from kilns; select max(ancestry) from pots' | xargs)" "928041788 1000337068"

file test/fixtures/pots.yml $'jug: {}\nlid:\n  parent: jug'
cli check . --format json
expect "a parent under ancestry" "$(jq -r '.[].rule' <<<"$out")" unknown-column
