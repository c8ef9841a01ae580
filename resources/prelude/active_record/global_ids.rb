module ActiveRecord
  # The global ids of fixtures, as the globalid gem makes them.
  module GlobalIds
    def global_id(set, label, column_type: :integer)
      name = set.to_s
      model = (Base.pluralize_table_names ? name.singularize : name).camelize
      app = Rails.configuration.known(:global_id, :app) || Rails.application.default_global_id_app
      "gid://#{app}/#{model}/#{identify(label, column_type)}"
    end

    def signed_global_id(set, label, column_type: :integer, **options)
      require_usual_signing
      metadata = {exp: expiry_of(options)&.utc&.iso8601(3), pur: options.fetch(:for, "default")}.compact
      envelope = {_rails: wrapped(global_id(set, label, column_type: column_type)).merge(metadata)}
      message = Base64.urlsafe_encode64(envelope.to_json)
      "#{message}--#{OpenSSL::HMAC.hexdigest("SHA1", signing_key, message)}"
    end

    private

    def require_usual_signing
      config = Rails.configuration
      settings = %i[message_serializer use_message_serializer_for_metadata]
      has_own_format = settings.any? { |name| config.active_support.key?(name) }
      return if Rails.since?("7.1") && !has_own_format && !config.global_id.key?(:verifier)

      raise NeedsApp, "only the app can tell how it signs a global id"
    end

    def expiry_of(options)
      config = Rails.configuration.global_id
      usual = config.key?(:expires_in) ? config.expires_in : 1.month
      options.fetch(:expires_at) { options.fetch(:expires_in, usual)&.from_now }
    end

    def wrapped(uri)
      Rails.configuration.defaults_since?(7.1) ? {data: uri} : {message: [Marshal.dump(uri)].pack("m0")}
    end

    def signing_key
      secret = Fixtura::LoadedEnvironment.fetch("secret_key_base")
      (@signing_keys ||= {})[secret] ||=
        ActiveSupport::KeyGenerator.new(secret, iterations: 1000).generate_key("signed_global_ids")
    end
  end
end

module ActionText
  class FixtureSet
    def self.attachment(set, label, column_type: :integer)
      sgid = ActiveRecord::FixtureSet.signed_global_id(set, label, column_type: column_type, for: "attachable")
      tag = Rails.configuration.known(:action_text, :attachment_tag_name) || "action-text-attachment"
      %(<#{tag} sgid="#{sgid}"></#{tag}>)
    end
  end
end
