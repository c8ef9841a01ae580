# Undo brings back a row that got past a CHECK constraint, and a load still obeys that constraint.
lite 'create table jars (id integer primary key, grams integer check (grams > 0));
  pragma ignore_check_constraints = on; insert into jars values (1, -5)'
file test/fixtures/jars.yml 'one: {id: 2, grams: 7}'

must load . --database "$lite_url" --yes
must restore . --database "$lite_url" --yes
expect "jars" "$(lite 'select * from jars')" "1|-5"
file test/fixtures/jars.yml 'one: {id: 2, grams: -7}'
cli load . --database "$lite_url" --yes
expect "exit code for a fixture that breaks it" $? 1
