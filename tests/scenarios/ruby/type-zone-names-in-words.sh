# A zone's name in words, or with DST, is read as this machine's Ruby reads it.
schema <<<'  create_table("firings") { |t| t.string "name"; t.datetime "lit_at" }'
model Firing
zones=("Tokyo Standard Time" "Pacific Daylight Time" "CET DST" "W. Europe Standard Time" chadt NPT m)
for index in "${!zones[@]}"; do
  echo "f$index: {name: f$index, lit_at: \"2024-03-01 10:00:00 ${zones[index]}\"}"
done | file test/fixtures/firings.yml

must load . --database "$lite_url" --create --yes
wanted=$(ruby -rdate -e 'ARGV.each { puts DateTime.parse("2024-03-01 10:00:00 #{_1}").new_offset(0).strftime("%F %T") }' "${zones[@]}")
expect "the times" "$(lite 'select lit_at from firings order by name')" "$wanted"
