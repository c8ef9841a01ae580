module Fixtura
  # The time stands still, so that a preview and a load agree. The app's zone is read when a time first needs it.
  module Clock
    ZONES_FOLDER = "/usr/share/zoneinfo".freeze

    @now = Time.now
    @zone_name = "UTC"

    class << self
      attr_accessor :now
      # What the app's code has given to `Time.zone=`.
      attr_accessor :chosen_zone
      # The name of the app's time zone, if this system does not have it.
      attr_reader :missing_zone

      # Nil for a zone that was lost. Without tzdata a system knows no zone, and UTC must not pass for the app's.
      def adopt_zone(name)
        return if name == @zone_name

        identifier = ActiveSupport::TimeZone::MAPPING.fetch(name, name)
        is_missing = name.is_a?(String) && name != "UTC" && !File.file?("#{ZONES_FOLDER}/#{identifier}")
        @missing_zone = is_missing ? name : nil
        @zone_name = is_missing ? nil : name
        @zone = nil
      end

      # Where the app's zone is unknown, UTC stands in, and the value is marked.
      def zone
        Sandbox.output&.mark("doubtful") unless @zone_name
        @zone ||= Time.find_zone!(@zone_name || "UTC")
      end

      # A zone that the block chooses ends with it.
      def keeping_zone
        before = chosen_zone
        yield
      ensure
        Time.zone = before
      end
    end

    module StoppedTime
      def now(**options)
        options.empty? ? Clock.now.getlocal : Clock.now.getlocal(options.fetch(:in))
      end

      def new(*arguments, **options) = arguments.empty? ? now(**options) : super
      def zone_default = super || Clock.zone

      def zone=(name)
        if Unknown === name # rubocop:disable Style/CaseEquality
          Clock.adopt_zone(nil)
          name = nil
        end
        super(name)
        Clock.chosen_zone = name
      end
    end

    Time.singleton_class.prepend(StoppedTime)
    Date.define_singleton_method(:today) { |start = Date::ITALY| Time.now.to_date.new_start(start) }
    DateTime.define_singleton_method(:now) { |start = Date::ITALY| Time.now.to_datetime.new_start(start) }
  end
end
