# Without DIR the first argument is a set, and a folder with fixtures of its own stays a project of its own.
file test/fixtures/hives.yml 'north: {name: tested}'
file db/seeds/hives.yml 'north: {name: seeded}'

must show hives --format csv
[[ $out == *tested* ]] || fail "the app's set is not shown: $out"
must show db/seeds hives --format csv
[[ $out == *seeded* ]] || fail "the folder's own set is not shown: $out"
file configurations/hives.yml 'north: {name: configured}'
must show configurations hives --format csv
[[ $out == *configured* ]] || fail "a folder that only starts like config is taken for it: $out"
cli check missing
expect "exit code for a folder that is not there" $? 1
[[ $err == missing:* ]] || fail "the folder is not named: $err"
cli check ./missing
expect "exit code for a folder that is not there" $? 1
