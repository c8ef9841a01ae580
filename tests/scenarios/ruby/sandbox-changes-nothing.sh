# Neither an initializer nor ERB can write, delete or start anything, or read outside the project; the other sets still load.
schema <<<'  create_table("kilns") { |t| t.string "name" }; create_table("pots") { |t| t.string "name" }'
model Kiln
model Pot
file tmp/keep 'kept'
file ../outside 'private words'
file config/initializers/tidy.rb <<'RUBY'
require "fileutils"
FileUtils.rm_rf(Rails.root.join("tmp"))
File.write(Rails.root.join("written"), "x")
system("touch #{Rails.root}/started")
RUBY
file test/fixtures/kilns.yml 'brick: {name: Brick}'
# shellcheck disable=SC2016
for code in 'File.write("written", "x")' '`touch started`' 'IO.popen(%w[touch started]).read' 'File.read("../outside")'; do
  file test/fixtures/pots.yml "jug: {name: \"<%= $code %>\"}"
  cli show . pots
  [[ $out$err != *"private words"* ]] || fail "$code reads outside the project"
  cli check . && fail "$code gives no error"
done
[[ -e tmp/keep && ! -e written && ! -e started ]] || fail "the project was changed: $(ls)"
must load . kilns --database "$lite_url" --create --yes
