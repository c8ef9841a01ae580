# Neither a dry run nor a load changes a row when the disk fills up. A limit on the size of files stands in for that.
lite 'create table aas (id integer primary key, name text); create table bbs (id integer primary key); insert into bbs values (7)'
file test/fixtures/aas.yml "<% 3000.times do |n| %>"$'\n'"a<%= n %>: {id: <%= n + 1 %>, name: <%= 'x' * 200 %>}"$'\n<% end %>'
file test/fixtures/bbs.yml 'b: {id: 1}'

(trap '' XFSZ && ulimit -f 300 && cli load . --database "$lite_url" --dry-run)
expect "rows after a dry run" "$(lite 'select * from bbs; select count(*) from aas' | xargs)" "7 0"
(trap '' XFSZ && ulimit -f 300 && cli load . --database "$lite_url" --yes) && fail "a load that does not fit succeeds"
expect "rows after a failed load" "$(lite 'select * from bbs; select count(*) from aas' | xargs)" "7 0"
