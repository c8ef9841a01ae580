# A domain in structure.sql casts as its base type does, also through another domain, and lends its default.
file db/structure.sql <<'SQL'
CREATE DOMAIN public.amount AS integer DEFAULT 7;
CREATE DOMAIN public.stock AS public.amount CONSTRAINT some CHECK ((VALUE >= 0));
CREATE TABLE public.bins (id bigint NOT NULL, held public.stock NOT NULL);
SQL
file test/fixtures/bins.yml $'full: {id: 1, held: "12 crates"}\nplain: {id: 2}'

must show . bins --format json
expect "held" "$(jq -c '[.. | objects | select(has("held")) | .held] | first' <<<"$out")" 12
must sql .
