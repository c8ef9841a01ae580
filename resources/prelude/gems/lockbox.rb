# The ciphertext of an attribute that is text, under the master key and with the usual algorithm.
module Lockbox
  class << self
    attr_writer :master_key

    def master_key
      return @master_key if @master_key

      ENV.fetch("LOCKBOX_MASTER_KEY") { raise NeedsApp, "Lockbox has no master key here" }
    end

    def default_options = @default_options ||= {}

    # HKDF, of which one block is enough.
    def key_for(table, column)
      secret = master_key.size == 64 ? [master_key].pack("H*") : master_key
      seed = OpenSSL::HMAC.digest("SHA384", table, secret)
      OpenSSL::HMAC.digest("SHA384", seed, "#{"\xB4" * 32}#{column}\x01").byteslice(0, 32)
    end

    def encrypt(text, key)
      nonce = SecureRandom.random_bytes(12)
      Base64.strict_encode64(nonce + Native.aes_gcm(key, nonce, text).join)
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
