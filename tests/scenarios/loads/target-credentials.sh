# With the key, from its file or its variable, database.yml reads the credentials. Without it the load is refused.
schema_of_kilns
model Kiln
file test/fixtures/kilns.yml 'brick: {name: Brick}'
file config/database.yml 'development: {adapter: sqlite3, database: <%= Rails.application.credentials.workshop.file %>}'
file config/application.rb $'class Pottery < Rails::Application\n  config.load_defaults 7.2\nend'
key=00112233445566778899aabbccddeeff
RAILS_MASTER_KEY=$key ruby -rlogger -ractive_support/all -ractive_support/encrypted_file -e '
  ActiveSupport::EncryptedFile.new(content_path: "config/credentials.yml.enc", key_path: "none",
    env_key: "RAILS_MASTER_KEY", raise_if_missing_key: true).write("workshop: {file: secret.sqlite3}")' || fail "no file"

cli load . --create --yes && fail "it loads without a key"
RAILS_MASTER_KEY=${key//0/1} cli load . --create --yes && fail "it loads with another key"
RAILS_MASTER_KEY=$key must databases .
[[ $out == *secret.sqlite3* ]] || fail "with the variable: $out"
file config/master.key $key
must load . --create --yes
expect "the kiln" "$(sqlite3 secret.sqlite3 'select name from kilns')" Brick
