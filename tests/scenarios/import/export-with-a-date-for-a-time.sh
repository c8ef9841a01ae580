# A date in a column of times is exported as it is stored, and coming back it changes nothing.
schema <<<'  create_table("kilns") { |t| t.string "name"; t.datetime "lit_at" }'
model Kiln
file test/fixtures/kilns.yml $'brick:\n  name: Brick\n  lit_at: 2023-01-02'
before=$(<test/fixtures/kilns.yml)

must show . kilns --format csv
printf '%s\n' "$out" >export.csv
must import . kilns export.csv
expect "the file" "$(<test/fixtures/kilns.yml)" "$before"
