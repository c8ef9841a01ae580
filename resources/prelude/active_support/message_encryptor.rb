module ActiveSupport
  # Encrypts text with AES-GCM, so that the app can read it back.
  class MessageEncryptor
    def self.key_len(*) = 32

    def initialize(secret, *sign_secret, cipher: nil, **options)
      cipher ||= "aes-256-gcm" if Rails.configuration.defaults_since?(5.2)
      is_usual = cipher == "aes-256-gcm" && sign_secret.empty? && options.empty?
      raise NeedsApp, "the sandbox has only the usual MessageEncryptor, with aes-256-gcm" unless is_usual

      @secret = secret
    end

    def encrypt_and_sign(text)
      raise NeedsApp, "the sandbox encrypts only text" unless text.is_a?(String)

      nonce = SecureRandom.random_bytes(12)
      ciphertext, tag = Native.aes_gcm(@secret, nonce, serialize(text))
      [ciphertext, nonce, tag].map { |part| Base64.strict_encode64(part) }.join("--")
    end

    private

    def serialize(text)
      style = Rails.configuration.known(:active_support, :message_serializer)
      style ||= Rails.configuration.defaults_since?(7.1) ? :json : :marshal
      return text.to_json if style.start_with?("json")
      raise NeedsApp, "the sandbox has no serializer #{style}" unless style == :marshal

      # What Marshal.dump writes for a string in UTF-8.
      "\x04\bI\"#{marshalled_length(text.bytesize)}#{text}\x06:\x06ET"
    end

    def marshalled_length(length)
      return [0].pack("C") if length.zero?
      return [length + 5].pack("C") if length < 123

      [4, length].pack("CV")
    end
  end
end
