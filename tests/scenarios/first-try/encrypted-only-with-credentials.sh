# An app that encrypts only if its credentials hold keys stores plain text where no key opens them, as in Rails.
schema <<<'  create_table("lockers") { |t| t.string "code" }'
model Locker 'encrypts :code if Rails.application.credentials.active_record_encryption.present?'
file config/environments/test.rb 'Rails.application.configure { config.active_record.encryption.encrypt_fixtures = true }'
file config/credentials.yml.enc 'bm90--dGhl--cmVhbA=='
file test/fixtures/lockers.yml 'left: {code: madeupcode}'

must load . --database "$lite_url" --create --yes
expect "the code" "$(lite 'select code from lockers')" madeupcode

file config/credentials/development.key 00112233445566778899aabbccddeeff
cli load . --database "$lite_url" --yes && fail "loaded, although development may encrypt"

rm config/credentials/development.key
file test/fixtures/lockers.yml 'left: {code: "<%= Rails.application.credentials.code %>"}'
cli load . --database "$lite_url" --yes && fail "loaded without the secret"
[[ $err == *credentials* ]] || fail "no word on the credentials: $err"
