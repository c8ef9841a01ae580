# A new record gives ERB the hash of its password, with Devise's pepper and cost, or by has_secure_password.
file Gemfile.lock $'GEM\n  specs:\n    devise (4.9.4)'
schema <<'RUBY'
  create_table("kilns") { |t| t.string "first", "second" }
  create_table("pots") { |t| t.string "pin_digest" }
RUBY
model Kiln 'devise :database_authenticatable'
model Pot 'has_secure_password :pin'
file config/initializers/devise.rb $'Devise.setup do |config|\n  config.stretches = 5\n  config.pepper = "!"\nend'
file test/fixtures/kilns.yml <<'YAML'
brick:
  first: <%= Kiln.new.send(:password_digest, "open") %>
  second: <%= Kiln.new(password: "open").encrypted_password %>
YAML
file test/fixtures/pots.yml $'jug:\n  pin_digest: <%= Pot.new(pin: "open!").pin_digest %>'

must check . --strict
must load . --database "$lite_url" --create --yes
costs=
for hash in $(lite 'select first from kilns; select second from kilns; select pin_digest from pots'); do
  ruby -e 'exit "open!".crypt(ARGV[0]) == ARGV[0]' "$hash" || fail "not a hash of the password: $hash"
  costs+=${hash:4:2}
done
expect "the costs" "$costs" 050504
