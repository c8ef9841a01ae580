# Going back to before an append also takes back the later loads of its tables.
lite "create table notes (id integer primary key, body text); insert into notes values (1, 'one'), (2, 'two'), (3, 'three')"
file test/fixtures/notes.yml $'a: {id: 1, body: first}\nb: {id: 4, body: first}'
must load . --database "$lite_url" --append --yes
file test/fixtures/notes.yml $'a: {id: 1, body: second}\nb: {id: 2, body: second}'
must load . --database "$lite_url" --append --yes
file test/fixtures/notes.yml 'a: {id: 9, body: third}'
must load . --database "$lite_url" --yes

must restore . --database "$lite_url" --back 3 --yes
expect "notes" "$(lite 'select * from notes' | xargs)" "1|one 2|two 3|three"
