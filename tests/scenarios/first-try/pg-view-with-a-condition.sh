# A view that shows only some rows is refused, since to fill its table would delete the others.
use_postgresql
sql='CREATE TABLE public.tbl_pot (id bigint PRIMARY KEY, fired boolean);
CREATE VIEW public.pots AS SELECT id, fired FROM public.tbl_pot WHERE fired;'
pg "$sql insert into tbl_pot values (1, false)"
file db/structure.sql "$sql"
model Pot '  self.primary_key = "id"'
file test/fixtures/pots.yml 'brown: {id: 7, fired: true}'

cli load . --database "$pg_url" --yes && fail "loaded"
expect "the table" "$(pg 'select id from tbl_pot')" 1
