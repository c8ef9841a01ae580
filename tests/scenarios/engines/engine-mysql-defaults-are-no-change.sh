# A value that a record leaves to the column's default, or that the server spells otherwise, is no change in the plan of a second load.
use_mysql
my <<'SQL'
create table pots (id bigint primary key, flags bit(3) default b'101', path varchar(20) default 'a\\b\nc''d',
  word varchar(9) default 'NULL', bytes varbinary(4) default 'ab', note text default ('it''s'), size float default 0.1,
  kind enum('a''b', 'c') default 'a''b', price decimal(5, 2) default 1.5, made datetime default '2020-01-01 10:00:00',
  is_glazed bit(1), marks set('x', 'y'));
SQL
file test/fixtures/pots.yml "jug: {id: 1, is_glazed: false, marks: 'y,x'}"

must load . --database "$my_url" --yes
must load . --database "$my_url" --dry-run --cells
[[ $out != *'~ jug'* ]] || fail "a value is said to change: $out"

my "alter table pots add riddle varchar(9) default 'Why?'; update pots set riddle = 'typed'"
must load . --database "$my_url" --dry-run --cells
[[ $out == *'riddle: typed → Why?'* ]] || fail "a value that goes back to its default is no change: $out"
