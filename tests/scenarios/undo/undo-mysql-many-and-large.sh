# Tables longer than a page, with and without a key, and a value of more than half a packet, all come back.
use_mysql
my <<'SQL'
create table keyed (id bigint primary key);
create table bare (n bigint);
create table files (id bigint primary key, data longblob, body longtext);
insert into keyed with recursive small (n) as (select 0 union all select n + 1 from small where n < 224)
  select (high.n * 225 + low.n + 1) * 3 from small high, small low;
insert into bare select id mod 7 from keyed;
insert into files values (1, repeat(X'00ff', @@max_allowed_packet div 3), repeat('é\\', @@max_allowed_packet div 5));
SQL
for table in keyed bare files; do file test/fixtures/$table.yml ''; done
sums() { my 'select count(*), sum(id) from keyed; select count(*), sum(n) from bare; select md5(data), md5(body) from files' | xargs; }
before=$(sums)

must load . --database "$my_url" --yes
must restore . --database "$my_url" --yes
expect "sums" "$(sums)" "$before"
