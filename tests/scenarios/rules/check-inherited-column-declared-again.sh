# A column that a table inherits and declares again is one column, with what both say of it.
file db/structure.sql "CREATE TABLE public.things (id bigint NOT NULL, name text, kind text NOT NULL);
CREATE TABLE public.pots (name text NOT NULL, kind text DEFAULT 'pot') INHERITS (public.things);"

file test/fixtures/pots.yml 'jug: {id: 1, name: Jug}'
must check . --strict
file test/fixtures/pots.yml 'jug: {id: 1}'
cli check .
expect "missing values" "$(grep -c 'pots.name.*not-null' <<<"$out")" 1
