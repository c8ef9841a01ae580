module Fixtura
  # The offsets from UTC that a place has had: [from, offset, abbreviation, summer time?], by date.
  class Clock
    class << self
      def fixed(offset) = new(nil, [[0, offset, nil, false]])
      # The parent takes an empty name for the machine's own zone.
      def system = @system ||= named("") || fixed(0)

      def named(name)
        periods = Native.ask("zone", name)
        new(name, periods) if periods
      end

      def from(offset)
        return offset.clock if offset.is_a?(ActiveSupport::TimeZone)
        return from_text(offset) if offset.is_a?(String)

        fixed(offset.to_i) if offset
      end

      # For the offset that was parsed from a time's text. Ruby tells UTC from a mere "+00:00".
      def written_in(text, offset)
        return UTC if offset.zero? && text.match?(/z|utc|-00/i)

        fixed(offset)
      end

      private

      def from_text(offset)
        return UTC if %w[UTC Z].include?(offset)

        seconds = Native.date_parts("0:00 #{offset}").last
        raise ArgumentError, "invalid offset #{offset.inspect}" unless seconds

        fixed(seconds)
      end
    end

    attr_reader :name

    def initialize(name, periods)
      @name = name
      @periods = periods
      @only_offset = periods[0][1] if periods.size == 1
    end

    UTC = new("UTC", [[0, 0, "UTC", false]])

    def period_at(epoch)
      following = @periods.bsearch_index { |period| period[0] > epoch } || @periods.size
      @periods[[following - 1, 0].max]
    end

    def offset_at(epoch) = @only_offset || period_at(epoch)[1]

    # An hour that occurs twice keeps the preferred offset, or else is the first; one that is skipped moves forward.
    def epoch_of(wall, preferred = nil)
      return wall - @only_offset if @only_offset

      before = offset_at(wall - 86_400)
      candidates = [preferred, before, offset_at(wall + 86_400)]
      fitting = candidates.find { |offset| offset && offset_at(wall - offset) == offset }
      wall - (fitting || before)
    end
  end
end

module ActiveSupport
  class TimeZone
    REGIONS = %w[Europe America Asia Australia Africa Pacific Atlantic America/Argentina].freeze
    # Rails' names that are not simply a city of the tz database.
    OTHER_NAMES = {
      "Etc/GMT+12" => "International Date Line West", "Pacific/Midway" => "Midway Island",
      "Pacific/Pago_Pago" => "American Samoa", "Pacific/Honolulu" => "Hawaii", "Pacific/Apia" => "Samoa",
      "Pacific/Guadalcanal" => "Solomon Is.", "Pacific/Noumea" => "New Caledonia", "Pacific/Majuro" => "Marshall Is.",
      "Pacific/Auckland" => "Wellington", "Pacific/Tongatapu" => "Nuku'alofa", "Pacific/Fakaofo" => "Tokelau Is.",
      "Pacific/Chatham" => "Chatham Is.", "America/Juneau" => "Alaska", "America/Phoenix" => "Arizona",
      "America/Los_Angeles" => "Pacific Time (US & Canada)", "America/Denver" => "Mountain Time (US & Canada)",
      "America/Chicago" => "Central Time (US & Canada)", "America/New_York" => "Eastern Time (US & Canada)",
      "America/Halifax" => "Atlantic Time (Canada)", "America/Regina" => "Saskatchewan", "America/Lima" => "Quito",
      "America/Mexico_City" => "Guadalajara", "America/Guatemala" => "Central America", "America/Nuuk" => "Greenland",
      "America/St_Johns" => "Newfoundland", "America/Sao_Paulo" => "Brasilia", "America/Guyana" => "Georgetown",
      "America/Indiana/Indianapolis" => "Indiana (East)", "Atlantic/South_Georgia" => "Mid-Atlantic",
      "Atlantic/Cape_Verde" => "Cape Verde Is.", "Europe/London" => "Edinburgh", "Europe/Zurich" => "Bern",
      "Europe/Moscow" => "St. Petersburg", "Africa/Algiers" => "West Central Africa", "Asia/Muscat" => "Abu Dhabi",
      "Africa/Johannesburg" => "Pretoria", "Asia/Yekaterinburg" => "Ekaterinburg", "Asia/Karachi" => "Islamabad",
      "Asia/Kolkata" => "Chennai|Mumbai|New Delhi", "Asia/Colombo" => "Sri Jayawardenepura", "Asia/Almaty" => "Astana",
      "Asia/Bangkok" => "Hanoi", "Asia/Shanghai" => "Beijing|Chongqing", "Asia/Tokyo" => "Osaka|Sapporo",
      "Asia/Yangon" => "Rangoon", "Australia/Sydney" => "Canberra"
    }.freeze

    def self.[](name)
      return name if name.is_a?(TimeZone)

      @known ||= {}
      @known[name] ||= begin
        clock = find_clock(name.to_s)
        new(name, clock) if clock
      end
    end

    def self.find_clock(name)
      return Fixtura::Clock::UTC if %w[UTC Etc/UTC].include?(name)

      other, = OTHER_NAMES.find { |_, names| names.split("|").include?(name) }
      cities = REGIONS.map { |region| "#{region}/#{name.tr(" ", "_")}" }
      [other || name, *cities].each do |id|
        clock = Fixtura::Clock.named(id)
        return clock if clock
      end
      nil
    end

    attr_reader :name, :clock

    def initialize(name, clock = TimeZone.find_clock(name))
      @name = name
      @clock = clock
    end

    def now = @now ||= at(Fixtura::Sandbox.now)
    def today = now.to_date
    def tomorrow = today + 1
    def yesterday = today - 1

    def at(moment)
      moment = Time.at(moment) unless moment.is_a?(Time)
      TimeWithZone.make(moment.to_i, moment.nsec, clock)
    end

    def local(*fields) = TimeWithZone.on_clock(clock, *fields)
    def parse(text, *) = Time.read(text, clock)&.in_time_zone(self)
    alias iso8601 parse
    alias rfc3339 parse
    def strptime(text, pattern) = parse(Fixtura::Strptime.respell(text, pattern))
    def utc_offset = [local(now.year, 1).utc_offset, local(now.year, 7).utc_offset].min
    def to_s = "(GMT#{Time.at(0, in: utc_offset).formatted_offset}) #{name}"
  end
end

class Time
  @zone = nil

  class << self
    # Where the app's zone was lost, UTC stands in, and the value is marked.
    def zone
      chosen = Time.instance_variable_get(:@zone)
      if Fixtura::Unknown === chosen # rubocop:disable Style/CaseEquality
        Fixtura::Sandbox.output&.mark("doubtful")
        chosen = nil
      end
      chosen || ActiveSupport::TimeZone["UTC"]
    end

    def find_zone(name) = ActiveSupport::TimeZone[name]

    def find_zone!(name)
      found = find_zone(name)
      raise ArgumentError, "Invalid Timezone: #{name}" unless found

      found
    end

    def zone=(name)
      is_lost = Fixtura::Unknown === name # rubocop:disable Style/CaseEquality
      Time.instance_variable_set(:@zone, is_lost ? name : find_zone!(name))
    end

    def use_zone(name)
      before = zone
      self.zone = name
      yield
    ensure
      self.zone = before
    end
  end
end
