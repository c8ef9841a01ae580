# Equal plain texts get different ciphertexts, as in Rails, so a unique index takes them.
schema <<<'  create_table("lockers") { |t| t.string "code", index: {unique: true} }'
model Locker 'encrypts :code'
file config/environments/test.rb <<'RUBY'
Rails.application.configure do
  config.active_record.encryption.encrypt_fixtures = true
  %i[primary_key key_derivation_salt].each { |name| config.active_record.encryption[name] = "known" }
end
RUBY
file test/fixtures/lockers.yml $'left: {code: same}\nright: {code: same}'

must load . --database "$lite_url" --create --yes
expect "ciphertexts" "$(lite 'select count(distinct code) from lockers')" 2
