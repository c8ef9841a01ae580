# Hiding passwords leaves a server's refusal readable, although it has an @ after the URL.
use_mysql
file test/fixtures/users.yml 'one: {id: 1}'

for user in stranger:hunter2@ stranger@ ''; do
  cli load . --yes --database "mysql2://${user}127.0.0.1:$my_port/$db"
  expect "exit code as \"$user\"" $? 1
  [[ $err == *"127.0.0.1:$my_port/$db: Access denied for user '"* ]] || fail "the refusal is cut: $err"
  [[ $err != *hunter2* ]] || fail "the password is printed: $err"
done
