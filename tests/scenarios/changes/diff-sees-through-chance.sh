# Chance is no change even where it has few outcomes, and it hides no real change beside it.
schema <<<'  create_table("kilns") { |t| t.string "name", "seal"; t.boolean "lit"; t.json "parts" }'
model Kiln
# kilns PASSWORD NAME JSON
kilns() {
  file test/fixtures/kilns.yml "<% seal = BCrypt::Password.create('$1', cost: 4) %>
<% name = '$2' %>
brick:
  name: <%= SecureRandom.hex %>
  seal: <%= seal %>
  parts: $3
clay:
  name: <%= name %>
$(for number in {1..20}; do echo "kiln_$number: {lit: '<%= [true, false, $number].first(2).sample %>'}"; done)"
}
summary() { jq -r '.[] | "\(.label).\(.cells[].column)"' <<<"$out" | xargs; }
mkdir backend && git init -q && cd backend && mv ../db ../app . || exit
kilns "open up" Clay '{door: 1, flue: 2}'
git add -A && git -c user.name=Test -c user.email=test@example.com commit -qm Step

kilns "open up" Clay '{flue: 2, door: 1}'
# As in a hook.
GIT_DIR=$(git rev-parse --absolute-git-dir) must diff . --format json
expect "changes" "$(summary)" ""
kilns "openup" Raku '{door: 1, flue: 2}'
must diff . --format json
expect "changes" "$(summary)" "brick.seal clay.name"
