# As in Rails, a text column may draw from a sequence, NaN stays NaN in a decimal, and an empty text is no money.
use_postgresql
pg "create sequence codes; create table kilns (id int primary key, code text default nextval('codes'), heat numeric, price money)"
model Kiln
file test/fixtures/kilns.yml 'brick: {id: 1, code: X-1, heat: NaN, price: ""}'

must load . --database "$pg_url" --yes
expect "the kiln" "$(pg 'select code, heat, price is null from kilns')" "X-1|NaN|t"
