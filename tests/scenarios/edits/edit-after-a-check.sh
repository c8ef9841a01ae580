# An edit works as well right after a check, although the sandbox then draws its random values a second time.
schema_of_kilns_and_pots
model Kiln
model Pot 'belongs_to :kiln'
file test/test_helper.rb 'KILN_ID = rand(1..1_000_000)'
file test/fixtures/kilns.yml 'brick: {id: <%= KILN_ID %>}'
file test/fixtures/pots.yml $'jug:\n  name: <%= Time.now.to_f %>\n  kiln_id: <%= KILN_ID %>'
must check . --strict
must duplicate . pots jug urn
expect "the pots in the kiln" "$(grep -c 'kiln_id: <%= KILN_ID %>' test/fixtures/pots.yml)" 2
must check . --strict
