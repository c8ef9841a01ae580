# diff sees what the schema, an enum and a list do to the rows, in an app in a subfolder whose schema git ignores or not.
commit() { git add -A && git -c user.name=Test -c user.email=test@example.com commit -qm Step; }
summary() { jq -r '.[] | [.label, (.cells[] | .column, (.from, .to | tostring))] | join(" ")' <<<"$out"; }
git init -q . && mkdir backend && cd backend || exit
tables() {
  schema <<RUBY
  create_table("kilns") { |t| t.string "name", "seal"; t.integer "state"; t.integer "shelves", default: $1 }
  create_table("glazes") { |t| t.string "name" }
  create_table("glazes_kilns", id: false) { |t| t.integer "glaze_id", "kiln_id" }
RUBY
}
kilns() { file test/fixtures/kilns.yml "brick: {state: hot, glazes: [$1], name: '<%= Rails.root %>', seal: '<%= BCrypt::Password.create(\"$2\") %>'}"; }
tables 2
model Glaze
model Kiln $'enum :state, %i[cold hot]\n  has_and_belongs_to_many :glazes'
file test/fixtures/glazes.yml $'ash: {name: Ash}\ntin: {name: Tin}'
kilns "ash, tin" open
file .gitattributes 'test export-ignore'
commit

kilns "tin, ash" open
must diff . --format json
expect "changes after reordering a list" "$(summary)" ""
tables 3
model Kiln $'enum :state, %i[cold warm hot]\n  has_and_belongs_to_many :glazes'
kilns tin open
must diff . --format json
expect "changes" "$(summary)" 'brick state 1 2 shelves 2 3 glazes ["ash","tin"] ["tin"]'

commit
kilns tin shut
must diff .
[[ $out == *seal*open*→*shut* ]] || fail "a new password is no change: $out"

git rm -q --cached db/schema.rb && file .gitignore db/schema.rb && commit
must diff . --format json
expect "changes with an ignored schema" "$(summary)" ""
cli diff . --from nowhere && fail "a revision that is none passes"
[[ $err == *'"nowhere"'* ]] || fail "$err"

tables 3 && sed -i 's/; t.integer "shelves", default: 3/; t.timestamps/' db/schema.rb
git add -f db/schema.rb && commit
tables 4
must diff .
expect "a new column, and timestamps that go" "$(xargs <<<"$out")" "kilns ~ brick shelves: (no column) → 4"
expect "the summary" "$err" "0 added, 1 changed, 0 removed"
commit
must diff . --from HEAD --to HEAD~1 --format json
expect "a column that no record gave goes" "$(summary)" ""
