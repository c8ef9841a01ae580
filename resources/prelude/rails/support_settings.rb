module Rails
  # Hands the app's settings on to Active Support and I18n, as their railties would.
  module SupportSettings
    OF_JSON = %i[escape_html_entities_in_json use_standard_json_time_format time_precision].freeze
    OF_I18N = %i[default_locale available_locales locale].freeze

    def self.apply(config)
      OF_JSON.each { |name| hand_on(config.known(:active_support, name), ActiveSupport, name) }
      OF_I18N.each { |name| hand_on(config.known(:i18n, name), I18n, name) }
      hand_on(config.known(:beginning_of_week), Date, :beginning_of_week_default)
      DateAndTime::Compatibility.preserve_timezone = config.defaults_since?(5.0) || Rails.since?("8.0")
      DateAndTime::Compatibility.utc_to_local_returns_utc_offset_times = config.defaults_since?(6.1)
    end

    def self.hand_on(value, receiver, name)
      receiver.public_send("#{name}=", value) unless value.nil?
    end
  end
end
