# YAML that was copied from a web page or a chat is refused with its cause.
says() {
  file test/fixtures/hives.yml "$1"
  cli check .
  [[ $out == *"hives.yml:$2"* ]] || fail "\"$2\" is not said: $out"
}
says $'```yaml\nnorth:\n  name: North\n```' "1:1: error: This is a Markdown code fence"
says $'north:\n  name:\xc2\xa0North\n  frames: 10' '2:8: error: This is a no-break space'
says $'north:\n  frames: 10\n  name:\xc2\xa0North\n  size: 1' '3:8: error: This is a no-break space'
