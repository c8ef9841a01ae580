# A time zone that the system does not know, as is any without tzdata, does not become UTC without a word.
with_zone() {
  file config/application.rb "class Application < Rails::Application"$'\n'"  config.time_zone = \"$1\""$'\nend'
  must show . hives --format csv --now 2025-03-15T12:00:00Z
}
file test/fixtures/hives.yml 'north: {seen: "<%= Time.current.to_s %>"}'

with_zone Tokyo
[[ $out == *"21:00:00 +0900"* && $err != *tzdata* ]] || fail "a zone that the system has is not used: $out$err"
with_zone Atlantis/Harbour
[[ $err == *application.rb:2:*Atlantis/Harbour*tzdata* ]] || fail "the zone is not named: $err"
