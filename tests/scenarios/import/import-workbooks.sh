# The same workbook, saved by LibreOffice as .xlsx and as .ods, gives each cell's own value. An error in a cell is refused.
schema <<'RUBY'
  create_table("tools") do |t|
    t.string "name", "code", "note"; t.decimal "price", "share"; t.date "bought_on"; t.datetime "seen_at"; t.time "opens"; t.boolean "dear"
  end
RUBY
model Tool
mkdir -p test/fixtures

for book in "$(dirname "${BASH_SOURCE[0]}")"/typed.{xlsx,ods}; do
  rm -f test/fixtures/tools.yml
  must import . tools "$book"
  must load . --database "$lite_url" --create --yes
  expect "the rows of $book" "$(lite "select name, code, replace(note, char(10), '/'), price, share, bought_on, seen_at, substr(opens, 12), dear from tools order by name")" \
    $'hoe|007|two/lines  apart|19.99|0.25|2024-03-04|2024-03-04 12:30:15|08:15:00|0\nrake|NO|Łódź <%= 1 %>|1234.5|0.3|2024-12-31|2024-12-31 23:59:59|17:00:00|1'
  cli convert "$book" && fail "a sheet was picked unasked"
  [[ $err == *'"Tools", "Broken"'*--sheet* ]] || fail "$err"
  cli convert "$book" --sheet broken && fail "an error was taken for a value"
  [[ $err == *typed.*:3*DIV/0* ]] || fail "$err"
  head -c 900 "$book" >../cut.xlsx
  cli convert ../cut.xlsx && fail "half a workbook was read"
done
true
