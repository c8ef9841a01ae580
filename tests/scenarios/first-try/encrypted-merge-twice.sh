# A merge decrypts with the keys that the load had, so it changes no record, and adds a hand-made row only once.
schema <<<'  create_table("lockers") { |t| t.text "name", "pin", "notes" }'
model Locker $'serialize :notes, coder: JSON\nencrypts :name, :pin, :notes'
file config/environments/test.rb <<'RUBY'
Rails.application.configure do
  config.active_record.encryption.encrypt_fixtures = true
  %i[primary_key key_derivation_salt].each { |name| config.active_record.encryption[name] = "known" }
end
RUBY
left=$'left:\n  name: Left\n  pin: 1234\n  notes:\n    height: 3'
file test/fixtures/lockers.yml "$left"$'\nright:\n  name: Right'
must load . --database "$lite_url" --create --yes
lite 'update lockers set id = 5 where pin is null'
file test/fixtures/lockers.yml "$left"

for _ in 1 2; do must dump . lockers --merge --database "$lite_url"; done
expect "the file" "$(grep . test/fixtures/lockers.yml)" "$left"$'\nright:\n  name: Right'
