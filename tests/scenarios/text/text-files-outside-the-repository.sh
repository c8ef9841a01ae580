# A file that a link leads to is named by its real path before it is changed, unless it is in the repository.
shared=$(readlink -f ..)/shared
file ../shared/kilns.yml 'big: {name: Big}'
file ../shared/glazes/glazes.csv $'label,name\nred,Red'
mkdir -p test/fixtures
ln -s "$shared/kilns.yml" test/fixtures/kilns.yml
ln -s "$shared/glazes" test/fixtures/old

must rename . kilns big large --yes
[[ $err == *"$shared/kilns.yml lies outside"* ]] || fail "rename does not name the file: $err"
cli upgrade .
[[ $err == *"$shared/glazes/glazes.csv lies outside"* ]] || fail "upgrade does not name the file: $err"
[[ -e $shared/glazes/glazes.csv ]] || fail "upgrade removed the file unasked"

printf 'n\n' | script -qec "'$FIXTURA_CLI' rename . kilns large huge" /dev/null >/dev/null
expect "the file after a no on a terminal" "$(<../shared/kilns.yml)" 'large: {name: Big}'

mkdir ../.git
must rename . kilns large huge
[[ $err != *outside* ]] || fail "a file in the repository is said to be outside: $err"
