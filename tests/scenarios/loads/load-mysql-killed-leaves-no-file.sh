# A MariaDB load that is killed while it sends its rows leaves no file of them behind.
use_mysql
schema <<<'  create_table("pots") { |t| t.text "name" }'
model Pot
seq -f 'pot_%g: {name: Pot}' 500 | file test/fixtures/pots.yml
my "create table pots (id bigint primary key, name text);
    create trigger slow before insert on pots for each row set @waited = sleep(0.01)"
mkdir "$SCRATCH/tmp"

TMPDIR=$SCRATCH/tmp "$FIXTURA_CLI" load . --database "$my_url" --yes </dev/null >/dev/null 2>&1 &
until [[ $(my "select 1 from information_schema.processlist where db = database() and state = 'User sleep'") ]]; do
  kill -0 $! 2>/dev/null || fail "the load has ended by itself"
  sleep 0.05
done
kill -KILL $!
wait
expect "files left behind" "$(ls -A "$SCRATCH/tmp")" ""
