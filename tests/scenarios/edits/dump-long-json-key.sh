# A JSON key that is too long for a simple YAML key comes back whole.
schema <<<'  create_table("pots") { |t| t.json "marks" }'
model Pot
file test/fixtures/pots.yml 'jug: {}'
must load . --database "$lite_url" --create --yes
lite "update pots set marks = json_object(hex(zeroblob(750)), 1, 'b', 2)"

must dump . pots --yes --database "$lite_url"
must load . --database "$lite_url" --yes
expect "the keys" "$(lite 'select length(key) from pots, json_each(marks)' | xargs)" "1500 1"
