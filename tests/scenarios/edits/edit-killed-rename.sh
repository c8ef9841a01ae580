# A rename that is killed among its files is taken back at the next start, but for a file that was changed since.
schema <<<'  create_table "kilns"'
model Kiln
file test/fixtures/kilns.yml 'brick: {}'
mkdir test/models
for n in $(seq 1500); do echo 'kilns(:brick)' >"test/models/kiln${n}_test.rb"; done
kill_rename() {
  ruby - "$FIXTURA_CLI" <<'RUBY'
pid = spawn(ARGV[0], *%w[rename . kilns brick stone], in: File::NULL, %i[out err] => File::NULL)
until File.read("test/fixtures/kilns.yml").start_with?("stone")
  exit if Process.wait(pid, Process::WNOHANG)
end
Process.kill(:KILL, pid)
Process.wait(pid)
RUBY
}
# On a busy machine the rename may be through before the signal is.
for _ in $(seq 10); do
  kill_rename
  grep -q brick test/models/* && break
  must rename . kilns stone brick
done
grep -q stone test/fixtures/kilns.yml || fail "the rename was never interrupted"
echo '# mine' >>test/fixtures/kilns.yml

cli check .
[[ $err == *"taken back"* && $err == *kilns.yml:*"has changed since"* ]] || fail "the next start says: $err"
expect "tests with the new label" "$(grep -rl stone test/models | wc -l)" 0
expect "the file that was changed since" "$(<test/fixtures/kilns.yml)" $'stone: {}\n# mine'
expect "its earlier text" "$(cat test/fixtures/.fixtura-*.old)" 'brick: {}'
