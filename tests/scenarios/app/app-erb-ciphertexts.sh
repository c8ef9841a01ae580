# OpenSSL can decrypt what Lockbox and MessageEncryptor give in ERB.
file Gemfile.lock $'GEM\n  specs:\n    lockbox (2.0.1)'
schema <<<'create_table("kilns") { |t| t.text "code_ciphertext", "message" }'
model Kiln 'has_encrypted :code'
file config/application.rb $'class App < Rails::Application\n  config.load_defaults 7.0\n  Lockbox.master_key = "0f" * 32\nend'
file test/fixtures/kilns.yml <<'YAML'
brick:
  code_ciphertext: <%= Kiln.generate_code_ciphertext("glühen").inspect %>
  message: "<%= ActiveSupport::MessageEncryptor.new("k" * 32).encrypt_and_sign("open" * 40) %>"
YAML

must load . --database "$lite_url" --create --yes
file decrypt.rb <<'RUBY'
require "openssl"
def decrypt(key, text, nonce, tag)
  cipher = OpenSSL::Cipher.new("aes-256-gcm").decrypt
  cipher.key, cipher.iv, cipher.auth_tag = key, nonce, tag
  (cipher.update(text) + cipher.final).force_encoding("UTF-8")
end
box, message = ARGV[0].split("|")
box = box.unpack1("m")
key = OpenSSL::KDF.hkdf("\x0f" * 32, salt: "kilns", info: "#{"\xB4" * 32}code_ciphertext", length: 32, hash: "sha384")
text = Marshal.load(decrypt("k" * 32, *message.split("--").map { _1.unpack1("m") }))
print decrypt(key, box[12...-16], box[0, 12], box[-16..]), " ", text == "open" * 40
RUBY
expect "the texts" "$(ruby decrypt.rb "$(lite 'select code_ciphertext, message from kilns')")" "glühen true"
