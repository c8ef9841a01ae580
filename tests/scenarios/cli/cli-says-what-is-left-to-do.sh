# Each verb tells what it has passed over, and how to go on.
schema <<'RUBY'
  create_table("kilns") { |t| t.string "name", "email_address" }
  create_table("pots") { |t| t.string "name"; t.integer "kiln_id" }
RUBY
model Kiln
model Pot 'belongs_to :kiln'
file test/fixtures/kilns.yml $'brick:\n  name: Brick'
file test/fixtures/pots.yml $'jug:\n  kiln: brick'

must duplicate . kilns brick stone
[[ $err == *"records of pots"*--with* ]] || fail "no word of the pots: $err"
must duplicate . pots jug mug
expect "for a record that nothing uses" "$err" ""

file kilns.csv $'Name,E-Mail\nClay,clay@example.com'
cli import . kilns kilns.csv
[[ $err == *'"email_address"'* ]] || fail "no column is suggested: $err"

must load . --database "$lite_url" --create --yes
lite "update kilns set name = 'By hand' where name = 'Brick'; delete from pots"
must load . --database "$lite_url" --dry-run --cells
expect "rows marked as edited" "$(grep -c 'by hand) (kilns)' <<<"$out")" 2
[[ $out == *"fixtura-cli restore"* ]] || fail "no way back is named: $out"
cli restore . --database "$lite_url"
[[ $err == *"Restore the backup to"* ]] || fail "the question is a load's: $err"

file test/fixtures/pots.yml $'jug:\n  kiln: brik'
must check . --write-baseline .fixtura-baseline.yml
must check . --baseline .fixtura-baseline.yml
[[ $err == *"1 finding in the baseline"* ]] || fail "it is not counted: $err"
