# Where the system has no watches to spare, the server says so once, and still sees a change on disk.
schema <<<'  create_table("kilns") { |t| t.string "name" }'
model Kiln
file test/fixtures/kilns.yml 'brick: {name: Brick}'
heard=$SCRATCH/heard
await() { timeout 30 bash -c "until grep -qs '$1' '$heard'; do sleep 0.1; done"; }
editor() {
  local start="{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\",\"params\":{\"rootUri\":\"file://$PWD\"}}"
  printf 'Content-Length: %d\r\n\r\n%s' "${#start}" "$start"
  await max_user_watches && file test/fixtures/kilns.yml 'brick: {nmae: Brick}' && await nmae
}

# The real limit holds for all of a user's programs, so only this program gets the error that the limit gives.
cc -shared -fPIC -x c -o "$SCRATCH/no_watches.so" - <<'C' || fail "no C compiler"
#include <errno.h>
int inotify_add_watch(int queue, const char* path, unsigned mask) { errno = ENOSPC; return -1; }
C
editor | LD_PRELOAD=$SCRATCH/no_watches.so ASAN_OPTIONS=verify_asan_link_order=0 "$FIXTURA_CLI" lsp >"$heard" 2>/dev/null
expect "warnings" "$(grep -o max_user_watches "$heard" | wc -l)" 1
grep -q nmae "$heard" || fail "nothing is said of the change"
