# The question names engine, host, database and schema. A host that is not known to be this machine is asked about once.
use_postgresql
pg 'create schema shop; create table shop.users (id bigint primary key)'
file test/fixtures/users.yml 'ann: {id: 1}'
file "$SCRATCH/services" $'[shop]\nhost=127.0.0.1\nport='"$pg_port"
export PGSERVICEFILE=$SCRATCH/services
url="postgresql://owner@/$db?service=shop&schema_search_path=shop"

cli load . --database "$url" --append
expect "exit code of the first load, into an empty table" $? 1
[[ $err == *"PostgreSQL on service=shop, database $db, schema shop"* ]] || fail "the target is not named: $err"
must load . --database "$url" --append --yes
must load . --database "$url" --append

pg 'delete from shop.users'
must load . --database "$pg_url?schema_search_path=shop"
