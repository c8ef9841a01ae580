# An append saves only the rows that it touches, so undoing it leaves later work on other rows alone.
lite <<'SQL'
create table notes (code text primary key, body text);
create table tags (id integer primary key, name text);
with recursive n(i) as (select 1 union all select i + 1 from n where i < 5000) insert into notes select 'n' || i, 'old' from n;
insert into tags values (1, 'mine');
SQL
file test/fixtures/notes.yml $'old: {code: n7, body: loaded}\nnew: {code: fresh, body: loaded}'
file test/fixtures/tags.yml 'red: {name: red}'

must load . --database "$lite_url" --append --yes
must restore . --database "$lite_url" --list
[[ $out == *" 1 row "* ]] || fail "more was saved: $out"
lite "update notes set body = 'later' where code = 'n8'; insert into tags values (9, 'later')"
lite "delete from notes where code = 'n7'; insert into notes (rowid, code) values (7, 'squatter')"
must restore . --database "$lite_url" --yes
expect "notes" "$(lite "select code, body from notes where code in ('n7', 'n8', 'fresh', 'squatter') order by code" | xargs)" "n7|old n8|later squatter|"
expect "tags" "$(lite 'select name from tags' | xargs)" "mine later"
