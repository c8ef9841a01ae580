# A cascade is asked about, without calling a load's rows hand-made.
lite "create table kilns (id integer primary key, name text); create table pots (id integer primary key, kiln_id integer references kilns(id) on delete cascade)"
file test/fixtures/kilns.yml $'a: {id: 1}\nb: {id: 2}'
file test/fixtures/pots.yml $'a: {id: 1, kiln_id: 2}'
must load . --database "$lite_url" --yes
cli load . kilns:a --database "$lite_url"
[[ $err == *"not loaded will be changed"* ]] || fail "no reason is given: $err"
[[ $out$err != *"by hand"* ]] || fail "a load's row is called hand-made"
