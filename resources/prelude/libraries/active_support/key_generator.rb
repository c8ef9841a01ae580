module Fixtura
  # Derives keys with the digest of the app's defaults, which is SHA256 from Rails 7.0 on.
  module KeyGeneratorDefaults
    def initialize(secret, options = {})
      super
      config = Rails.configuration
      @digest_class = options[:hash_digest_class] || config.known(:active_support, :key_generator_hash_digest_class)
      @digest_class ||= config.defaults_since?(7.0) ? OpenSSL::Digest::SHA256 : OpenSSL::Digest::SHA1
    end

    def generate_key(salt, key_size = 64)
      OpenSSL::PKCS5.pbkdf2_hmac(@secret, salt, @iterations, key_size, @digest_class.new)
    end

    ActiveSupport::KeyGenerator.prepend(self)
  end
end
