# An export has ciphertext where the fixture has plain text. Coming back, it is never encrypted a second time.
schema <<<'  create_table("lockers") { |t| t.string "code" }'
model Locker 'encrypts :code'
file config/environments/test.rb <<'RUBY'
Rails.application.configure do
  config.active_record.encryption.encrypt_fixtures = true
  %i[primary_key key_derivation_salt].each { |name| config.active_record.encryption[name] = "known" }
end
RUBY
file test/fixtures/lockers.yml $'left:\n  code: open sesame'

must show . lockers --format csv
printf '%s\n' "$out" >export.csv
must import . lockers export.csv
expect "the file" "$(xargs <test/fixtures/lockers.yml)" "left: code: open sesame"
sed -i 's/^left,[0-9]*/right,/' export.csv
cli import . lockers export.csv && fail "a new record has got ciphertext"
[[ $err == *export.csv:2*encrypted* ]] || fail "$err"
