# A last row of totals is left out and named, unless it is asked for. A record that is only called Total stays.
file hives.csv $'name,frames\nnorth,12\nsouth,8\nTotal,20'

must convert hives.csv
[[ $err == *hives.csv:4*totals*--all-rows* ]] || fail "the row of totals is not named: $err"
[[ $out == *south* && $out != *Total* ]] || fail "$out"
must convert hives.csv --all-rows
[[ $out == *Total* ]] || fail "a row is lost: $out"

file firms.csv $'name,country,sites\nEni,Italy,12\nTotal,France,20'
must convert firms.csv
[[ $out == *Total* ]] || fail "a firm is lost: $out"
