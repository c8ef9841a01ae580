# A merged reference finds the record that an earlier merge has added without its id.
schema_of_kilns_and_pots; model Kiln; model Pot 'belongs_to :kiln'
file test/fixtures/kilns.yml $'a:\n  name: A'
file test/fixtures/pots.yml $'jug:\n  name: Jug\n  kiln: a'
must load . --create --database "$lite_url" --yes
lite "insert into kilns values (1,'New'); update pots set kiln_id=1"
must dump . kilns --merge --database "$lite_url"
must dump . pots --merge --database "$lite_url"
must load . --database "$lite_url" --yes
expect kiln "$(lite 'select k.name from pots join kilns k on k.id=kiln_id')" New
