# The ciphertext of an attribute that is text, under the master key and with the usual algorithm.
module Lockbox
  class << self
    attr_writer :master_key

    def master_key
      return @master_key if @master_key

      ENV.fetch("LOCKBOX_MASTER_KEY") { raise NeedsApp, "Lockbox has no master key here" }
    end

    def default_options = @default_options ||= {}

    def key_for(table, column)
      secret = master_key.size == 64 ? [master_key].pack("H*") : master_key
      OpenSSL::KDF.hkdf(secret, salt: table, info: ("\xB4".b * 32) + column.to_s, length: 32, hash: "SHA384")
    end

    def encrypt(text, key)
      cipher = OpenSSL::Cipher.new("aes-256-gcm").encrypt
      cipher.key = key
      nonce = cipher.random_iv
      Base64.strict_encode64(nonce + cipher.update(text) + cipher.final + cipher.auth_tag)
    end
  end

  module Model
    def has_encrypted(*names, **options)
      names.each do |name|
        column = options[:encrypted_attribute] || "#{name}_ciphertext"
        define_singleton_method("generate_#{column}") do |text|
          next text if text.nil? || text == ""

          is_usual = text.is_a?(String) && Lockbox.default_options.merge(options).except(:encrypted_attribute).empty?
          raise NeedsApp, "the sandbox has only Lockbox's usual options" unless is_usual

          Lockbox.encrypt(text, Lockbox.key_for(table_name, column))
        end
      end
    end
    alias lockbox_encrypts has_encrypted
  end
  ActiveRecord::Base.extend(Model)
end
