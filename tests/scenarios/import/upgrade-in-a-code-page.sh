# With the setting, a file in a code page is read and upgraded, and the UTF-8 that comes of it is not misread.
schema <<<'  create_table("potters") { |t| t.string "town" }'
model Potter
mkdir -p test/fixtures
printf 'town\nŁódź\n' | iconv -f utf-8 -t windows-1250 >test/fixtures/potters.csv

cli check . && fail "the letters were guessed"
[[ $out == *potters.csv:2*'encoding: windows-1252'* ]] || fail "$out"
file .fixtura.yml 'encoding: windows-1250'
must convert test/fixtures/potters.csv
[[ $out == *Łódź* ]] || fail "$out"
must upgrade . --yes
must load . --database "$lite_url" --create --yes
expect "the town" "$(lite 'select town from potters')" Łódź
