# At the root of a repository, check takes the only app below, and asks which one if there are two.
mkdir backend && cd backend || exit
schema <<<'  create_table("kilns") { |t| t.string "name" }'
model Kiln
file test/fixtures/kilns.yml 'brick: {nmae: Brick}'
cd .. || exit

cli check
expect "the exit code" $? 1
[[ $out == *kilns.yml:1:*nmae* ]] || fail "$out$err"
cp -r backend admin
cli check
expect "the exit code with two apps" $? 2
[[ $err == *"admin, backend"* ]] || fail "$err"
