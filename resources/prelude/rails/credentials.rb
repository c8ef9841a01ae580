module Rails
  # The app's credentials, where the sandbox may have their key.
  module Credentials
    # Without any key Rails finds the credentials empty. Apps test for the encryption keys to decide whether they
    # encrypt, so those are absent here too. Any other secret is unknown, since a row must not silently go without it.
    class Keyless < BasicObject
      def dig(name, *)
        ::Kernel.raise ::NeedsApp, LOCKED unless name.to_sym == :active_record_encryption
      end
      alias [] dig
      alias method_missing dig
    end

    LOCKED = "credentials are encrypted with the app's key".freeze

    class << self
      def read
        @read ||= any_key? ? options_of(YAML.load(decrypted) || {}) : Keyless.new
      end

      # Nil where Rails would find none either.
      def read_if_possible = (read if readable?)

      private

      def own_path(suffix, shared)
        own = "config/credentials/#{Rails.env}.#{suffix}"
        File.exist?(own) ? own : shared
      end

      def content_path = own_path("yml.enc", "config/credentials.yml.enc")
      def key_path = own_path("key", "config/master.key")
      def readable? = File.exist?(content_path) && (File.exist?(key_path) || ENV["RAILS_MASTER_KEY"].present?)

      def any_key? = Dir["config/{master,credentials/*}.key"].any? || ENV["RAILS_MASTER_KEY"].present?

      def decrypted
        raise NeedsApp, LOCKED unless readable?

        decrypt(content_path, key_path)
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
