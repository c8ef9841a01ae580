# A snapshot with any byte changed, or cut anywhere, is refused with a message and changes nothing.
lite "create table docs (id integer primary key, body text); insert into docs values (1, 'mine'), (2, 'yours')"
file test/fixtures/docs.yml 'one: {id: 5, body: loaded}'
must load . --database "$lite_url" --yes
snapshot=$(find "$XDG_DATA_HOME" -name '*.snapshot')
cp "$snapshot" "$SCRATCH/whole"

refused() {
  cli restore . --database "$lite_url" --yes
  expect "exit code $1" $? 1
  [[ $err == *"$snapshot"* ]] || fail "the file is not named $1: $err"
}
for ((place = 0; place < $(wc -c <"$SCRATCH/whole"); place += 13)); do
  ruby -e 'bytes = STDIN.binmode.read; at = ARGV[0].to_i; bytes.setbyte(at, bytes.getbyte(at) ^ 4); print bytes' $place <"$SCRATCH/whole" >"$snapshot"
  refused "with byte $place changed"
  head -c $place "$SCRATCH/whole" >"$snapshot"
  refused "with $place bytes"
done
expect "docs" "$(lite 'select * from docs')" "5|loaded"
