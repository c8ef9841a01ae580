module Rails
  # The app's credentials, where the sandbox may have their key.
  module Credentials
    class << self
      def read
        @read ||= options_of(YAML.load(decrypted) || {})
      end

      private

      def decrypted
        own = "config/credentials/#{Rails.env}"
        content = File.exist?("#{own}.yml.enc") ? "#{own}.yml.enc" : "config/credentials.yml.enc"
        key = File.exist?("#{own}.key") ? "#{own}.key" : "config/master.key"
        has_key = File.exist?(content) && (File.exist?(key) || ENV["RAILS_MASTER_KEY"].present?)
        raise NeedsApp, "credentials are encrypted with the app's key" unless has_key

        decrypt(content, key)
      end

      def decrypt(content, key_path)
        key = [ENV["RAILS_MASTER_KEY"].presence || File.read(key_path).strip].pack("H*")
        encryptor = ActiveSupport::MessageEncryptor.new(key, cipher: "aes-128-gcm", serializer: Marshal)
        encryptor.decrypt_and_verify(File.read(content).strip)
      rescue StandardError
        raise NeedsApp, "the key does not fit #{content}"
      end

      def options_of(value)
        return value unless value.is_a?(Hash)

        ActiveSupport::OrderedOptions.new.update(value.to_h { |name, item| [name.to_s.to_sym, options_of(item)] })
      end
    end
  end
end
