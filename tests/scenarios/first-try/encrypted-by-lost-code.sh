# Where it cannot be told what is encrypted, or how, a load is refused and stores no plain text.
schema <<<'  create_table("lockers") { |t| t.string "code" }'
file test/fixtures/lockers.yml 'left: {code: madeupcode}'
# set_up MODEL_BODY ENCRYPTS_FIXTURES INITIALIZER
set_up() {
  model Locker "$1"
  file config/initializers/keys.rb "$3"
  file config/environments/test.rb <<RUBY
Rails.application.configure do
  config.active_record.encryption.encrypt_fixtures = $2
  %i[primary_key key_derivation_salt].each { |name| config.active_record.encryption[name] = "known" }
end
RUBY
}
refused() { set_up "$@" && ! cli load . --database "$lite_url" --create --yes; }

refused 'encrypts :code, **SomeGem.options' true '' || fail "unknown options"
refused 'encrypts :code if SomeGem.on?' true '' || fail "an unknown condition"
refused 'SomeGem::FIELDS.each { |name| encrypts name }' true '' || fail "unknown names"
refused 'encrypts :code' 'SomeGem.on?' '' || fail "an unknown setting"
refused 'encrypts :code' true 'ActiveRecord::Encryption.configure(**SomeGem.keys)' || fail "unknown keys"
set_up 'encrypts :code' true ''
must load . --database "$lite_url" --create --yes
expect "the headers" "$(lite "select key from lockers, json_each(code, '\$.h')" | xargs)" "iv at"

model Locker
file app/models/safe.rb $'class Safe < Locker\n  encrypts :code\nend'
schema <<<'  create_table("lockers") { |t| t.string "code", "type" }'
file test/fixtures/lockers.yml 'left: {code: madeupcode, type: Safe}'
cli check .
[[ $out == *unreadable-value* ]] || fail "no word on the subclass: $out"
