# A user signs in with each of MySQL's own methods, also at the first time, when the server has no hash at hand.
use_mysql
my 'create table users (id bigint primary key)'
file test/fixtures/users.yml 'ann: {id: 1}'

for method in caching_sha2_password sha256_password; do
  user="'u$$'@'127.0.0.1'"
  my "create user $user identified with $method by 'sé cret'; grant all on $db.* to $user"
  must load . --yes --database "mysql2://u$$:s%C3%A9%20cret@127.0.0.1:$my_port/$db"
  expect "users after a sign-in with $method" "$(my 'select count(*) from users')" 1
  my "drop user $user; delete from users"
done
