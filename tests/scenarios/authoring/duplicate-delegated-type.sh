# The detail of a delegated type belongs to one record alone, so it is copied with it.
schema <<'RUBY'
  create_table("studios") { |t| t.string "name" }
  create_table("entries") { |t| t.integer "studio_id"; t.references "entryable", polymorphic: true }
  create_table("firings") { |t| t.integer "heat" }
RUBY
model Studio
model Entry $'belongs_to :studio\ndelegated_type :entryable, types: %w[Firing]'
model Firing 'has_one :entry, as: :entryable'
file test/fixtures/studios.yml 'east_studio: {name: East}'
file test/fixtures/entries.yml 'east_first: {studio: east_studio, entryable: hot (Firing)}'
file test/fixtures/firings.yml 'hot: {heat: 900}'

must duplicate . studios east_studio west_studio --with entries,firings
expect "the entry" "$(tail -n 1 test/fixtures/entries.yml)" "west_first: {studio: west_studio, entryable: west_hot (Firing)}"
expect "the firing" "$(tail -n 1 test/fixtures/firings.yml)" "west_hot: {heat: 900}"
