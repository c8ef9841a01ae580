# Wherever a URL is typed, and whatever is wrong with it, its password is not printed.
file test/fixtures/users.yml 'one: {id: 1}'

for url in postgresql://ann:hunter2@127.0.0.1:1/shop 'postgresql://ann:my hunter2@127.0.0.1:1/shop' \
  'mysql2://ann:a@hunter2@127.0.0.1:1/shop' mysql2://ann@east:hunter2@127.0.0.1:1/shop \
  mysql2://ann:12/hunter2@127.0.0.1:1/shop postgresql://ann:/hunter2@127.0.0.1:1/shop \
  'mysql2://ann:12/my hunter2@127.0.0.1:1/shop' \
  'postgresql://127.0.0.1:1/shop?password=hunter2' postgersql://ann:hunter2@127.0.0.1:1/shop; do
  for start in "" check load "load ." "load . --env" "load . --yes --database" "restore . --back" "dump ." convert; do
    # shellcheck disable=SC2086
    cli $start "$url" && fail "\"$start\" took a URL that leads nowhere"
    [[ $out$err != *hunter2* ]] || fail "\"$start\" prints the password: $out$err"
  done
done

cli check sqlite3:///a:b/c@d
[[ $err == sqlite3:///a:b/c@d:* ]] || fail "a path is taken for a password: $err"
