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

      def decrypt(content, key)
        require "active_support/encrypted_file"
        ActiveSupport::EncryptedFile.new(content_path: content, key_path: key, env_key: "RAILS_MASTER_KEY",
                                         raise_if_missing_key: true).read
      rescue StandardError
        raise NeedsApp, "the key does not fit #{content}"
      end

      def options_of(value)
        return value unless value.is_a?(Hash)

        value.each_with_object(ActiveSupport::OrderedOptions.new) { |(name, item), all| all[name.to_s] = options_of(item) }
      end
    end
  end
end
