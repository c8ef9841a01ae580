# A last row of totals is named, and not dropped.
file hives.csv $'name,frames\nnorth,12\nsouth,8\nTotal,20'

must convert hives.csv
[[ $err == *hives.csv:4*totals* ]] || fail "the row of totals is not named: $err"
[[ $out == *Total* ]] || fail "a row is lost: $out"
