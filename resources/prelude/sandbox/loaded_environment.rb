module Fixtura
  # Fixtures are read as the tests read them, but their rows have to suit the environment whose database gets them.
  # Where that is another one, the parent asks a sandbox of that environment.
  module LoadedEnvironment
    ENCRYPTION_KEYS = %i[primary_key deterministic_key key_derivation_salt].freeze
    OWN_ENCRYPTION = %i[key_provider encryptor cipher message_serializer compressor].freeze
    LOCAL_SECRET = "tmp/local_secret.txt".freeze

    @settings = {}

    class << self
      def fetch(name)
        setting = @settings[name] ||= Channel.ask("loaded_environment", name) || own(name)
        raise NeedsApp, setting["unknown"] if setting["unknown"]

        Sandbox.output&.mark("stand_in") if setting["is_stand_in"]
        setting["value"]
      end

      def own(name)
        {"value" => Channel.plain(send(name))}
      rescue StandardError, ScriptError => e
        {"unknown" => Unknowns.message_of(e)}
      end

      private

      def storage_service
        storage = Rails.configuration.active_storage
        storage.service.to_s if storage.key?(:service)
      end

      def secret_key_base
        return Rails.configuration.secret_key_base.to_str if Rails.configuration.key?(:secret_key_base)

        # These releases look no further in development and in tests.
        prefers_local = Rails.env.local? && Rails.version.match?(/\A(7\.2\.[0-2]|8\.0\.[01])\b/)
        unless prefers_local
          given = ENV["SECRET_KEY_BASE"] || Rails::Credentials.read_if_possible&.secret_key_base
          return given if given
        end
        return File.binread(LOCAL_SECRET) if Rails.env.local? && File.exist?(LOCAL_SECRET)

        raise NeedsApp, "the app has no secret_key_base until it has started once"
      end

      def encryption
        config = ActiveRecord::Encryption.config
        custom = OWN_ENCRYPTION.find { |name| config.key?(name) }
        raise NeedsApp, "the app has its own #{custom}" if custom
        raise NeedsApp, "before Rails 7.1, only the app can tell how it derives its keys" unless Rails.since?("7.1")

        ENCRYPTION_KEYS.to_h { |name| [name.to_s, encryption_key(config, name)] }
                       .merge("digest" => key_digest(config), "has_previous" => config.key?(:previous),
                              "names_keys" => config.known(:store_key_references))
      end

      # A key that is not known is an error only once it is needed.
      def encryption_key(config, name)
        key = config.key?(name) ? config[name] : Rails.application.credentials.dig(:active_record_encryption, name)
        texts = key.is_a?(Array) ? key.map(&:to_str) : [key&.to_str]
        texts.all?(&:present?) ? texts : {"unknown" => "the #{Rails.env} environment has no #{name}"}
      rescue NeedsApp => e
        {"unknown" => "the #{name} of the #{Rails.env} environment is not known: #{e.message}"}
      end

      def key_digest(config)
        return config.hash_digest_class.to_s.demodulize if config.key?(:hash_digest_class)

        Rails.configuration.defaults_since?(7.1) ? "SHA256" : "SHA1"
      end
    end
  end
end
