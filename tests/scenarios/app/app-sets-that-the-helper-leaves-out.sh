# Files that the test helper keeps Rails from reading are no sets, and a note names each.
schema <<<'create_table("kilns") { |t| t.string "name" }'
model Kiln
file test/fixtures/kilns.yml $'brick:\n  name: Brick'
file test/fixtures/replies.yml '- not a record'

for helper in 'fixtures :kilns' 'fixtures :all; self.fixture_table_names -= %w[replies]'; do
  file test/test_helper.rb "class ActiveSupport::TestCase; $helper; end"
  must check . --strict --format json
  expect "after $helper" "$(jq -r '.[] | .rule + " " + .file' <<<"$out")" "left-out test/fixtures/replies.yml"
done
file test/test_helper.rb 'class ActiveSupport::TestCase; fixtures :all; end'
cli check .
expect "exit code where Rails reads it" $? 1
