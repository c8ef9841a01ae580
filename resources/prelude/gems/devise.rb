# Password hashes with the app's pepper and cost, and tokens.
module Devise
  SETTINGS = Rails::Settings.new("Devise")
  SETTINGS.stretches = 12
  SETTINGS.pepper = nil

  class << self
    def setup = yield(SETTINGS)
    def friendly_token(length = 20) = SecureRandom.urlsafe_base64(length * 3 / 4).tr("lIO0", "sxyz")
    def token_generator = TokenGenerator
    def method_missing(name, *arguments) = SETTINGS.send(name, *arguments)
  end

  module Encryptor
    def self.digest(model, password)
      BCrypt::Password.create("#{password}#{model.pepper.presence}", cost: model.stretches).to_s
    end
  end

  module TokenGenerator
    extend Fixtura::Unknowns::Incomplete

    def self.digest(_model, column, token)
      token.present? && OpenSSL::HMAC.hexdigest("SHA256", key_for(SETTINGS.secret_key.to_str, column), token.to_s)
    end

    def self.key_for(secret, column)
      @keys ||= {}
      @keys[[secret, column]] ||= ActiveSupport::KeyGenerator.new(secret).generate_key("Devise #{column}")
    end
  end

  module Models
    def devise(*modules)
      options = modules.extract_options!
      %i[pepper stretches].each do |name|
        define_singleton_method(name) { options.fetch(name) { __decided($__losses, SETTINGS[name]) } }
      end
      hash_password(:encrypted_password) { |model, given| Encryptor.digest(model, given.fetch(:password)) }
      hash_password(:password_digest) { |model, _given, password| Encryptor.digest(model, password) }
      uses_bcrypt = modules.include?(:database_authenticatable) && (modules & %i[encryptable argon2]).empty?
      self.bcrypt_columns += ["encrypted_password"] if uses_bcrypt
      return unless modules.include?(:invitable) && !SETTINGS.key?(:invited_by_class_name)

      belongs_to :invited_by, polymorphic: true
    end
  end
  ActiveRecord::Base.extend(Models)
end
