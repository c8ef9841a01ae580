# An array that the server spells otherwise is no change in the plan of a second load, and another array is one.
use_postgresql
pg 'create table pots (id bigint primary key, tags varchar[], sizes int[], flags boolean[], grid real[], days date[])'
file db/structure.sql "$(pg_dump --schema-only "$pg_url")"
model Pot
pots() { file test/fixtures/pots.yml "jug: {id: 1, tags: $1, sizes: [1], flags: [true], grid: [[0.1], [2]], days: [2020-01-02]}"; }

pots "[a, 'b c', 'q\"\\', '', 'NULL', null, '{']"
must load . --database "$pg_url" --yes
must load . --database "$pg_url" --dry-run --cells
[[ $out != *'~ jug'* ]] || fail "the same arrays are said to change: $out"
pots "[a, 'b c', 'q\"\\', '', null, null, '{']"
must load . --database "$pg_url" --dry-run --cells
expect "changed cells" "$(grep -c → <<<"$out")" 1

pots '[a]'
pg "update pots set tags = array[U&'a\\3000']"
must load . --database "$pg_url" --dry-run --cells
expect "changed cells where a wide space goes" "$(grep -c → <<<"$out")" 1
