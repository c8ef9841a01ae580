module Fixtura
  # Gives an encryptor the cipher and the serializer of the app's defaults, so that the app can read its messages.
  module EncryptorDefaults
    def initialize(secret, *sign_secret, cipher: nil, serializer: nil, **options)
      config = Rails.configuration
      is_authenticated = config.known(:active_support, :use_authenticated_message_encryption)
      is_authenticated = config.defaults_since?(5.2) if is_authenticated.nil?
      cipher ||= is_authenticated ? "aes-256-gcm" : "aes-256-cbc"
      serializer ||= config.known(:active_support, :message_serializer)
      serializer ||= config.defaults_since?(7.1) ? :json : :marshal
      super(secret, *sign_secret, cipher: cipher, serializer: EncryptorDefaults.serializer_of(serializer), **options)
    end

    def self.serializer_of(choice)
      case choice
      when :json, :json_allow_marshal then JSON
      when :marshal then Marshal
      when Symbol then raise NeedsApp, "the sandbox has no serializer #{choice}"
      else choice
      end
    end

    ActiveSupport::MessageEncryptor.prepend(self)
  end
end
