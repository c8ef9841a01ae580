# An enum or a default that the catalog cannot spell refuses no right value, and changes none in a dump.
use_mysql
my <<'SQL'
set names utf8mb4;
create table pots (id bigint primary key, icon varchar(9) default '👍', vote enum('👍', 'no'), path enum('a', 'd\\e'));
insert into pots values (1, '?', 'no', 'd\\e'), (2, default, '👍', 'a');
SQL
rows() { my 'select hex(icon), vote + 0, path + 0 from pots order by id'; }
before=$(rows)

must dump . pots --keep-ids --database "$my_url" --yes
must load . --database "$my_url" --yes
expect "rows after a dump and a load" "$(rows)" "$before"
