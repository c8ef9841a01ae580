# A merge brings the row that a natural key leads to, and finds a record again whose key it has masked.
schema <<'RUBY'
  create_table("potters") { |t| t.string "email" }
  create_table("guilds", id: :string, primary_key: "code") { |t| t.integer "size" }
  create_table("pots") { |t| t.string "potter_email" }
RUBY
model Potter
model Guild 'self.primary_key = :code'
model Pot 'belongs_to :potter, foreign_key: :potter_email, primary_key: :email'
file test/fixtures/potters.yml 'bo: {email: bo@example.com}'
must load . --database "$lite_url" --create --yes
lite "insert into potters values (1, 'ana@example.com'); insert into pots values (1, 'ana@example.com'); insert into guilds (code, size) values ('secret', 3)"

must dump . pots --id 1 --merge --database "$lite_url"
grep -q ana@example.com test/fixtures/potters.yml || fail "the potter is missing"
must dump . guilds --merge --mask code --database "$lite_url"
once=$(<test/fixtures/guilds.yml)
must dump . guilds --merge --mask code --database "$lite_url"
expect "the guilds after a second merge" "$(<test/fixtures/guilds.yml)" "$once"
