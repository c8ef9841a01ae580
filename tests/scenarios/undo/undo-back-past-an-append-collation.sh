# A row that the collation takes for an appended one comes back once.
use_mysql
my "create table tags (name varchar(20), note varchar(20)); insert into tags values ('Red','x')"
file test/fixtures/tags.yml 'red: {name: red, note: x}'
must load . --database "$my_url" --append --yes
must load . --database "$my_url" --yes
must restore . --database "$my_url" --back 2 --yes
expect rows "$(my 'select name from tags' | xargs)" Red
