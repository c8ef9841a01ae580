# A value is unknown as a whole if a tag fails at its start, in its middle or at its end.
schema <<<'  create_table("kilns") { |t| t.string "name" }'
model Kiln
file test/fixtures/kilns.yml <<'YAML'
start:
  name: <%= SomeGem.word %> kiln
middle:
  name: the <%= SomeGem.word %> kiln
end:
  name: kiln <%= SomeGem.word %>
YAML

must load . --database "$lite_url" --create --yes --placeholders
expect "rows and names" "$(lite 'select count(*), count(name) from kilns')" "3|0"
