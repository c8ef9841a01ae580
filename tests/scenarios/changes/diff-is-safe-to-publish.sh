# The Markdown has users' text only as code, and neither a secret nor a file outside the repository gets into it.
commit() { git add -A && git -c user.name=Test -c user.email=test@example.com commit -qm Step; }
schema <<<'  create_table("kilns") { |t| t.string "name", "note" }; create_table("pots") { |t| t.string "name" }'
model Kiln
model Pot
file test/fixtures/kilns.yml 'brick: {name: Brick}'
git init -q && commit
file test/fixtures/kilns.yml $'brick:\n  name: "a|b <img src=x> @team"\n  note: <%= ENV["KILN_TOKEN"] %>'
file "$SCRATCH/private.yml" 'jug: {name: hidden-value}'
ln -s "$SCRATCH/private.yml" test/fixtures/pots.yml

KILN_TOKEN=secret-value must diff . --format markdown
[[ $out != *secret-value* && $out != *hidden-value* ]] || fail "a leak: $out"
tick='`'
[[ $out == *"${tick}a\\|b <img src=x> @team${tick}"* ]] || fail "$out"

file test/fixtures/kilns.yml 'brick: {name: ['
cli diff . --format json && fail "a broken file passes"
expect "changes of a broken file" "$(jq length <<<"$out")" 0
[[ $err == *kilns.yml:* ]] || fail "$err"
