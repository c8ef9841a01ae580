# A database that has no tables is told how to get them.
schema_of_kilns
model Kiln
file test/fixtures/kilns.yml 'brick: {name: Brick}'
lite vacuum

cli load . --database "$lite_url" --yes && fail "it loads"
[[ $err == *'bin/rails db:prepare'* ]] || fail "$err"
