# What is converted as it stands, and may not be meant so, is told. A line break inside quotes is simply kept.
says() {
  file hives.csv "$1"
  must convert hives.csv
  [[ $err == *"$2"* ]] || fail "\"$2\" is not said: $err"
}
says $'name,weight\n,kg\nNorth,31.5\nSouth,12' 'hives.csv:2:2: warning: This looks like a row of units'
says $'name,weight\nNorth,1\n" South ",2' 'hives.csv:3:1: note: Spaces around a text are kept'
says $'name,frames\nNorth,1.0E+01' 'hives.csv:2:7: note: A number with an exponent stays text'
says $'"name","notes"\n"North",""' 'hives.csv:2:9: note: An empty cell in quotes'

for sound in $'code\nA1\n17' $'size\nsmall\n10\n12' $'weight,name\nn/a,\n1,North\n2,South'; do
  file hives.csv "$sound"
  must convert hives.csv
  expect "what is said of a first row that has no units" "$err" ""
done

file hives.csv $'name,notes,weight\nNorth,"two\nlines",unknown\nSouth,"",12'
must convert hives.csv
expect "what is said of a sound file" "$err" ""
expect "the text with a line break" "$(ruby -ryaml -e 'p YAML.load(STDIN.read)["hive_1"]["notes"]' <<<"$out")" '"two\nlines"'
