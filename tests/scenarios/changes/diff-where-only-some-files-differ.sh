# Where just fixtures differ, the commit is not written out. Whatever else has a say in the rows must still count.
schema <<<'  create_table("kilns") { |t| t.string "name", "seal", "size" }'
model Kiln
file lib/sizes.txt small
file test/fixtures/kilns.yml 'brick:
  name: Brick
  seal: <%= SecureRandom.hex %>
  size: <%= File.read("lib/sizes.txt").strip %>
clay:
  name: Clay
  size: <%= File.readlines("test/fixtures/kilns.yml").last.strip.delete("# ") %>
# narrow'
file test/test_helper.rb 'class ActiveSupport::TestCase
  self.fixture_paths << Rails.root.join("test/shared")
  fixtures :all
end'
file test/fixtures/files/plan.txt abc
file test/shared/ovens.yml '_fixture: {model_class: Kiln}
stone: {name: Stone, seal: "<%= Time.now.nsec %>", size: <%= File.size("test/fixtures/files/plan.txt") %>}'
git init -q && git add -A && git -c user.name=Test -c user.email=test@example.com commit -qm Step
# changes WANTED: twice, since the second run may use what the first has kept.
changes() {
  for run in first second; do
    must diff . --format json
    expect "the $run run" "$(jq -r '.[] | "\(.label).\(.cells[].column)"' <<<"$out" | xargs)" "$1"
  done
  git checkout -q .
}

changes ""
sed -i 's/name: Brick/name: Stone/' test/fixtures/kilns.yml
changes "brick.name"
file lib/sizes.txt large
changes "brick.size"
sed -i 's/# narrow/# wide/' test/fixtures/kilns.yml
changes "clay.size"
sed -i 's/name: Stone/name: Slate/' test/shared/ovens.yml
changes "stone.name"
file test/fixtures/files/plan.txt abcdef
changes "stone.size"
model Kiln 'enum :name, {Clay: "terracotta"}'
changes "clay.name"
