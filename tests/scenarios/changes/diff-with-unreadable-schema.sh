# Without its schema a revision has no defaults and no casts, which must not pass for changed rows.
schema <<<'  create_table("kilns") { |t| t.string "name"; t.integer "shelves", default: 3 }'
model Kiln
file test/fixtures/kilns.yml 'brick: {name: Brick}'
commit() { git add -A && git -c user.name=Test -c user.email=test@example.com commit -qm Step; }
git init -q && commit

echo 'end' >>db/schema.rb
cli diff . && fail "it compares: $out"
expect "the changes" "$out" ""
[[ $err == *db/schema.rb:*"cannot be compared"* ]] || fail "no reason: $err"

# With the same error on both sides, what differs is a real change.
commit
file test/fixtures/kilns.yml 'brick: {name: Stone}'
must diff . --format json
expect "the changed cells" "$(jq -r '.[].cells[].column' <<<"$out")" name
