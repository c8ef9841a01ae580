# Without keys the refusal names the missing key, and --placeholders stores no plain text. A check finds nothing wrong.
schema <<<'  create_table("lockers") { |t| t.string "door_code" }'
model Locker 'encrypts :door_code'
file config/environments/test.rb $'Rails.application.configure do\n  config.active_record.encryption.encrypt_fixtures = true\nend'
file test/fixtures/lockers.yml 'left: {door_code: madeupcode}'

must check . --strict
cli load . --database "$lite_url" --create --yes && fail "loaded without keys"
[[ $err == *primary_key*--placeholders* ]] || fail "$err"
must load . --database "$lite_url" --create --yes --placeholders
expect "rows and codes" "$(lite 'select count(*), count(door_code) from lockers')" "1|0"
