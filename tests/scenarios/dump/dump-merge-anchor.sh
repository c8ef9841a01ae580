# A merge does not change other records through an anchor, and says which record it has left.
schema <<<'create_table("pots") { |t| t.string "name"; t.integer "size"; t.string "note" }'
model Pot
file test/fixtures/pots.yml $'jug: &jug\n  name: Jug\n  size: 1\n\nurn:\n  <<: *jug\n  name: Urn\n'
must load . --database "$lite_url" --create --yes
lite "update pots set size=9, note='n' where name='Jug'"
must dump . pots --merge --database "$lite_url"
[[ $err == *'"jug"'*anchor* ]] || fail "no warning: $err"
must load . --database "$lite_url" --yes
expect urn "$(lite "select size, note from pots where name = 'Urn'")" "1|"
