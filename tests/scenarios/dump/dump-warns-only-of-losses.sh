# Ordinary values draw no warning on any engine, and one that a load would change draws one.
use_postgresql
use_mysql
columns='id integer primary key, ready boolean, price decimal(8, 2), ratio double precision, day date, data json, opens time'
values="1, true, 1.50, 0.1, '2024-03-01', '{\"b\": 1, \"a\": [2]}'"
lite "create table odds ($columns, seen datetime); insert into odds values ($values, '2000-01-01 09:30:00', '2024-03-01 09:00:00.120000')"
pg "create table odds ($columns, seen timestamptz); insert into odds values ($values, '09:30', '2024-03-01 09:00:00.12')"
my "create table odds ($columns, seen datetime(6)); insert into odds values ($values, '09:30', '2024-03-01 09:00:00.12')"
mkdir -p test/fixtures

for url in "$lite_url" "$pg_url" "$my_url"; do
  must dump . odds --database "$url" --output "$SCRATCH/dumped" --yes
  expect "warnings for $url" "$err" ""
done

lite "update odds set price = 'dear'"
my "update odds set ready = 5"
must dump . odds --database "$lite_url" --output "$SCRATCH/dumped" --yes
[[ $err == *odds.price*dear* ]] || fail "no warning on SQLite: $err"
must dump . odds --database "$my_url" --output "$SCRATCH/dumped" --yes
[[ $err == *odds.ready* ]] || fail "no warning on MariaDB: $err"
