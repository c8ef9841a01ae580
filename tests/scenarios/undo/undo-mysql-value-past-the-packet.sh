# A value that the server cannot hand over whole stops the load, rather than being saved as NULL.
use_mysql
my 'create table files (id bigint primary key, body longtext character set latin1)'
my "insert into files values (1, repeat(_latin1 X'e9', @@max_allowed_packet div 3 * 2))"
file test/fixtures/files.yml ''

cli load . --database "$my_url" --yes
expect "exit code" $? 1
[[ $err == *max_allowed_packet* ]] || fail "the cause is not named: $err"
expect "files" "$(my 'select count(body) from files')" 1
