# An edit in the last digits of a double is an edit, so an append asks.
use_postgresql
pg "create table spots (id int primary key, lat float8)"
file test/fixtures/spots.yml 'a: {id: 1, lat: 52.520008}'
must load . --database "$pg_url" --yes
pg "update spots set lat=52.520009"
cli load . --database "$pg_url" --append
expect lat "$(pg 'select lat from spots')" 52.520009
