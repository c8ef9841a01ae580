# The limits on size and nesting hold for a schema, a model and a test as for a fixture, each with a message at its file.
file .fixtura.yml $'version: 1\nlimits: {file_megabytes: 1}'
model Kiln
file test/fixtures/kilns.yml 'brick: {}'
ruby -e 'puts "#" * 2_000_000' | file db/schema.rb
cli check . && fail "the schema is read"
[[ $out == db/schema.rb*file_megabytes* ]] || fail "the limit is not named: $out"

schema <<<'  create_table "kilns"'
model Kiln "DEEP = $(ruby -e 'print "[" * 30_000, "]" * 30_000')"
ruby -e 'puts "kilns(#{"(" * 30_000}:brick#{")" * 30_000})"' | file test/models/kiln_test.rb
cli check .
(($? <= 1)) || fail "check crashes"
cli rename . kilns brick stone --dry-run
[[ $err == *kiln_test.rb*nested* ]] || fail "the test is not named: $err"
