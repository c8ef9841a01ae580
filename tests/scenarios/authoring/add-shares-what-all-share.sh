# A new record takes the values that all its neighbours share, ERB too, but none that a unique index forbids.
# shellcheck disable=SC2016
schema <<'RUBY'
  create_table("studios") { |t| t.string "name" }
  create_table("potters") { |t| t.string "name", "digest"; t.integer "studio_id", "rank"; t.string "email", null: false, index: {unique: true} }
RUBY
model Studio
model Potter 'belongs_to :studio'
file test/fixtures/studios.yml $'east: {name: East}\nwest: {name: West}'
file test/fixtures/potters.yml <<'YAML'
<% digest = "s3" * 2 %>
ada:
  name: Ada
  email: $LABEL@example.com
  digest: <%= digest %>
  studio: west
  rank: 1
bo:
  name: Bo
  email: $LABEL@example.com
  digest: <%= digest %>
  studio: west
  rank: 2
YAML
before=$(<test/fixtures/potters.yml)

must add . potters cy name=Cy --dry-run
expect "the file after a dry run" "$(<test/fixtures/potters.yml)" "$before"
must add . potters cy name=Cy
expect "the file" "$(<test/fixtures/potters.yml)" "$before"$'\ncy:\n  name: Cy\n  email: $LABEL@example.com\n  digest: <%= digest %>\n  studio: west'
