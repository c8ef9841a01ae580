# PostgreSQL refuses a decimal with too many digits, and a second NULL under nulls_not_distinct.
use_postgresql
pg 'create table fares (price numeric(4,2), code text unique nulls not distinct)' || fail "no table"
pg "insert into fares values (99.99, 'a')" || fail "PostgreSQL refuses 99.99"
may_fail pg "insert into fares values (99.995, 'b')" 2>/dev/null && fail "PostgreSQL takes 99.995"
may_fail pg 'insert into fares values (1, null), (1, null)' 2>/dev/null && fail "PostgreSQL takes two NULLs"
file config/database.yml "development: {adapter: postgresql, database: none}"
schema <<'RUBY'
  create_table "fares" do |t|
    t.decimal "price", precision: 4, scale: 2
    t.text "code"
    t.index ["code"], unique: true, nulls_not_distinct: true
  end
RUBY
model Fare
file test/fixtures/fares.yml $'fits: {price: 99.99}\nlarge: {price: "99.995", code: b}\nsecond: {price: 1}'

cli check . --format json
expect "findings" "$(jq -r '[.[] | "\(.line) \(.rule)"] | join(", ")' <<<"$out")" "2 out-of-range, 3 unique"
