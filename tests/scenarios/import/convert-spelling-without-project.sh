# Without a project, --date-order and --decimal are obeyed. Without them, a local spelling stays text, and that is said.
file tools.csv $'code;price;bought_on\n007;1.234,50;03.04.2024\n010;7;25.12.2024'

must convert tools.csv --date-order dmy --decimal comma
expect "the YAML" "$(tr -d '\n' <<<"$out")" 'tool_1:  code: "007"  price: 1234.50  bought_on: 2024-04-03tool_2:  code: "010"  price: 7  bought_on: 2024-12-25'
must convert tools.csv
[[ $out == *1.234,50* && $err == *tools.csv:2*--decimal*tools.csv:2*--date-order* ]] || fail "$out$err"

file tools.csv $'name,stock,price,bought_on\n,-,$,\nhoe,3,#DIV/0!,45355\nrake,4,5,45356'
must convert tools.csv
[[ $err == *tools.csv:3*error*tools.csv:3*date* ]] || fail "$err"
file tools.csv $'name,stock,price\n,-,$\nhoe,3,4\nrake,4,5'
must convert tools.csv
[[ $err == *tools.csv:2*units* && $out != *tool_3* ]] || fail "$out$err"
