# What Rails 8.0 and 8.1 changed holds from those versions on, and not before.
schema <<<'create_table("kilns") { |t| t.json "notes"; t.point "place" }'
model Kiln
file test/fixtures/kilns.yml $'brick:\n  notes: {a: "<"}\n  place: {x: 1, y: 2.5}'
cell() {
  file Gemfile.lock $'GEM\n  specs:\n    activerecord ('"$1)"
  must sql . --engine postgresql
  grep -c -F "$2" <<<"$out"
}

expect "an escape on 8.0" "$(cell 8.0.2 u003c)" 1
expect "an escape on 8.1" "$(cell 8.1.0 u003c)" 0
expect "a point on 7.2" "$(cell 7.2.2 '(1,2.5)')" 0
expect "a point on 8.0" "$(cell 8.0.2 '(1,2.5)')" 1
