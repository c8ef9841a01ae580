# Labels stay as they are, a blank id avoids those further down, and a short row clears nothing.
schema <<<'  create_table("tools") { |t| t.string "name", "note" }'
model Tool
file test/fixtures/tools.yml $'hoe:\n  id: 1\n  name: Hoe\n  note: keep'

file first.csv $'label,id,name\nC++,,Plus\nAdminUser,2,Admin'
file second.csv $'label,name\nC#,Sharp'
must import . tools first.csv
must import . tools second.csv
must show . tools --format json
expect "the records" "$(jq -r 'to_entries[] | "\(.key)=\(.value.id)"' <<<"$out" | xargs)" "hoe=1 C++=3 AdminUser=2 C#=4"

file short.csv $'label,name,note\nhoe,Hoe'
cli import . tools short.csv && fail "a short row has cleared a value"
[[ $err == *short.csv:2*note* ]] || fail "$err"
