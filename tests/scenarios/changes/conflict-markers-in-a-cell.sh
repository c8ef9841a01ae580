# Each conflict is reported, also in diff3's style. Markers that are a value are none.
schema <<<'  create_table("kilns") { |t| t.string "name" }; create_table("pots") { |t| t.text "name" }'
model Kiln
model Pot
printf '%s\n' name '"text' '<<<<<<< a' '=======' '>>>>>>> b' '"' | file test/fixtures/pots.csv
printf '%s\n' 'brick:' '  name: |' '    <<<<<<< a' '    =======' '    >>>>>>> b' | file test/fixtures/kilns.yml
must check .

conflict() { printf '%s\n' "$1:" '<<<<<<< HEAD' '  name: Red' '||||||| base' '  name: Old' '=======' '  name: Blue' '>>>>>>> glaze'; }
{ conflict brick && conflict clay; } | file test/fixtures/kilns.yml
cli check . --format json
expect "errors" "$(jq -r '.[] | select(.severity == "error") | "\(.rule):\(.line)"' <<<"$out" | xargs)" "conflict:2 conflict:10"
