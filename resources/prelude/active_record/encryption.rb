module ActiveRecord
  module Encryption
    def self.config = Rails.configuration.active_record.encryption
    def self.fixtures_may_be_encrypted? = config.key?(:encrypt_fixtures) && (config[:encrypt_fixtures] ? true : false)
    def self.configure(**settings) = settings.each { |name, value| config[name] = value }
  end

  # Writes and reads the messages of Active Record Encryption for one attribute, with the loaded environment's keys.
  class AttributeCipher
    UNDERSTOOD_OPTIONS = %i[deterministic downcase ignore_case support_unencrypted_data compress previous key].freeze
    LONGEST_UNCOMPRESSED = 140

    # Each takes 65,536 rounds to derive.
    def self.derive(password, salt, digest)
      @keys ||= {}
      @keys[[password, salt, digest]] ||=
        OpenSSL::KDF.pbkdf2_hmac(password, salt: salt, iterations: 2**16, length: 32, hash: digest)
    end

    def initialize(model, attribute)
      @model = model
      @attribute = attribute
      @options = model.encryption_options.fetch(attribute) { raise NeedsApp, "its `encrypts` cannot be evaluated" }
      @settings = Fixtura::LoadedEnvironment.fetch("encryption")
      require_understood
    end

    def encrypt(value)
      text = @model.serialize_as_text(@attribute, value)
      text = text.downcase if @options[:downcase] || @options[:ignore_case]
      is_compressed = @options.fetch(:compress, true) && text.bytesize > LONGEST_UNCOMPRESSED
      payload, headers = seal(is_compressed ? Zlib::Deflate.deflate(text) : text, keys.last)
      headers[:c] = true if is_compressed
      JSON.generate(p: [payload].pack("m0"), h: headers)
    end

    def decrypt(message_text)
      message = JSON.parse(message_text)
      bytes = keys.lazy.filter_map { |key| unseal(message, key) }.first
      raise ArgumentError, "no key fits" unless bytes

      bytes = Zlib::Inflate.inflate(bytes) if message["h"]["c"]
      @model.deserialize_text(@attribute, bytes.force_encoding(Encoding::UTF_8))
    end

    private

    def deterministic? = @options[:deterministic]

    def require_understood
      # These two raise for a setting or an option whose value was lost.
      __decided($__losses, Encryption.config[:encrypt_fixtures])
      @options.each_value { |value| __whole($__losses, value) }
      unknown = (@options.keys - UNDERSTOOD_OPTIONS).first
      raise NeedsApp, "#{@model.name} gives it its own #{unknown}" if unknown
      return unless deterministic? && (@options[:previous].present? || @settings["has_previous"])

      raise NeedsApp, "it may be encrypted by a previous scheme"
    end

    def keys
      passwords = Array(@options[:key].presence || secret(deterministic? ? "deterministic_key" : "primary_key"))
      passwords.map { |password| self.class.derive(password, secret("key_derivation_salt").first, @settings["digest"]) }
    end

    def secret(name)
      texts = @settings[name]
      raise NeedsApp, texts["unknown"] if texts.is_a?(Hash)

      texts
    end

    def seal(bytes, key)
      iv = deterministic? ? OpenSSL::HMAC.digest("SHA256", key, bytes)[0, 12] : OpenSSL::Random.random_bytes(12)
      cipher = cipher_for(:encrypt, key, iv)
      payload = run(cipher, bytes)
      headers = {iv: iv, at: cipher.auth_tag}
      headers[:i] = Digest::SHA1.hexdigest(key)[0, 4] if @settings["names_keys"]
      [payload, headers.transform_values { |header| [header].pack("m0") }]
    end

    def unseal(message, key)
      payload, iv, tag = [message["p"], *message["h"].values_at("iv", "at")].map { |text| text.unpack1("m0") }
      cipher = cipher_for(:decrypt, key, iv)
      cipher.auth_tag = tag
      run(cipher, payload)
    rescue OpenSSL::Cipher::CipherError
      nil
    end

    def cipher_for(direction, key, vector)
      OpenSSL::Cipher.new("aes-256-gcm").public_send(direction).tap do |cipher|
        cipher.key = key
        cipher.iv = vector
      end
    end

    def run(cipher, bytes) = (bytes.empty? ? "".b : cipher.update(bytes)) + cipher.final
  end
end
