# --project takes any folder inside the app, so that a text column keeps what looks like a number.
schema_of_kilns
file test/fixtures/kilns.yml 'one: {name: a}'
file ../kilns.csv $'name\n12'

must convert ../kilns.csv --project .
from_root=$out
[[ $from_root == *'name: "12"'* ]] || fail "the column's type is not used: $from_root"
must convert ../kilns.csv --project test
expect "from a subfolder" "$out" "$from_root"
