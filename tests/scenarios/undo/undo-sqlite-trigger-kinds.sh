# Undo follows triggers through views, cascades, other spellings and search indexes, and takes back what they logged.
lite <<'SQL'
create table users (id integer primary key, name text);
create table posts (id integer primary key, user_id integer references users on delete cascade);
create table tags (post_id integer);
create table drafts (user_id integer);
create table mirror (id integer primary key);
create table log (id integer primary key, user_id integer);
create table counts (n integer);
create virtual table search using fts5(name);
create view lens as select * from mirror;
create trigger lens_in instead of insert on lens begin insert into mirror values (new.id); end;
create trigger lens_out instead of delete on lens begin delete from mirror where id = old.id; end;
create trigger shows after insert on users begin insert into lens values (new.id); end;
create trigger hides after delete on users begin delete from lens where id = old.id; end;
create trigger indexes after insert on users begin insert into search (rowid, name) values (new.id, new.name); update counts set n = n + 1; end;
create trigger forgets after delete on users begin delete from search where rowid = old.id; update counts set n = n - 1; end;
create trigger logs after insert on users begin insert into log (user_id) values (new.id); end;
create trigger untags after delete on posts begin delete from tags where post_id = old.id; end;
create trigger tidies after delete on Users begin delete from drafts where user_id = old.id; end;
insert into counts values (0); insert into users values (7, 'mine'), (8, 'yours');
insert into posts values (3, 7); insert into tags values (3); insert into drafts values (8);
SQL
file test/fixtures/users.yml 'one: {id: 1, name: loaded}'
triggers=$(lite "select sql from sqlite_master where type = 'trigger'")

must load . --database "$lite_url" --yes
must restore . --database "$lite_url" --yes
expect "the mirror" "$(lite 'select id from mirror' | xargs)" "7 8"
expect "the search" "$(lite 'select rowid from search' | xargs)" "7 8"
expect "the count" "$(lite 'select n from counts')" 2
expect "tags and drafts" "$(lite 'select * from tags, drafts')" "3|8"
expect "the log" "$(lite 'select user_id from log' | xargs)" "7 8"
expect "the triggers" "$(lite "select sql from sqlite_master where type = 'trigger'")" "$triggers"
