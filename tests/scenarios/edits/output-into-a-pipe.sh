# --output writes into a pipe, and neither reads nor replaces it.
file kilns.csv $'name\nBrick'
mkfifo pipe
cat pipe >received &

LIMIT=10 must convert kilns.csv --output pipe
wait
[[ -p pipe ]] || fail "the pipe was replaced"
grep -q 'name: Brick' received || fail "nothing came through: $(<received)"
