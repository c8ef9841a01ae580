# The ways to make a Time: from the present, from fields, from seconds and from text.
class Time
  class << self
    def make(epoch, nsec, clock) = allocate.place(epoch, nsec, clock)
    def default_clock = Fixtura::Clock.system
    def now(**options) = at(Fixtura::Sandbox.now, **options)
    def current = zone.now
    def utc(*fields) = on_clock(Fixtura::Clock::UTC, *fields)
    alias gm utc
    def local(*fields) = on_clock(Fixtura::Clock.system, *fields)
    alias mktime local
    def days_in_month(month, year = current.year) = Fixtura::Calendar.days_in_month(year, month)
    def strptime(text, pattern) = parse(Fixtura::Strptime.respell(text, pattern))

    def from_native(fields)
      epoch, nsec, offset = fields
      clock = offset.zero? ? Fixtura::Clock::UTC : Fixtura::Clock.fixed(offset)
      make(epoch, nsec, clock)
    end

    def parse(text, *)
      time = read(text, default_clock)
      raise ArgumentError, "no time information in #{text.inspect}" unless time

      time
    end
    alias iso8601 parse
    alias rfc3339 parse

    def new(*fields, **options)
      return now(**options) if fields.empty?
      return parse(fields[0]) if fields[0].is_a?(String) && fields.size == 1

      clock = Fixtura::Clock.from(fields[6] || options[:in]) || default_clock
      on_clock(clock, *fields.first(6))
    end

    def at(moment, **options)
      clock = Fixtura::Clock.from(options[:in]) || Fixtura::Clock.system
      return make(moment.to_i, moment.nsec, clock) if moment.is_a?(Time)

      make(0, 0, clock) + moment
    end

    def on_clock(clock, year, month = 1, day = 1, hour = 0, min = 0, sec = 0, usec = 0)
      month = Date::ABBR_MONTHNAMES.index(month.capitalize) || month.to_i if month.is_a?(String)
      wall = Native.wall_seconds(year.to_i, month, day.to_i, hour.to_i, min.to_i, sec.to_i)
      fraction = sec.is_a?(Float) ? sec - sec.to_i : 0
      make(clock.epoch_of(wall), (usec * 1000).round, clock) + fraction
    end

    # Gives nil for text that has neither a date nor a time. An offset in the text wins over the clock.
    def read(text, clock)
      year, month, day, hour, min, sec, nsec, offset = Native.date_parts(text)
      return unless month || hour

      today = make(Fixtura::Sandbox.now.to_i, 0, clock)
      clock = Fixtura::Clock.written_in(text, offset) if offset
      day ||= month ? 1 : today.day
      wall = Native.wall_seconds(year || today.year, month || today.month, day, hour || 0, min, sec)
      make(clock.epoch_of(wall), nsec, clock)
    end
  end
end

class String
  def to_date
    Date.parse(self) if present?
  end

  def to_time(form = :local)
    return Time.read(self, Fixtura::Clock::UTC)&.utc if form == :utc

    Time.read(self, Fixtura::Clock.system)
  end

  def to_datetime
    DateTime.parse(self) if present?
  end

  def in_time_zone(zone = Time.zone) = Time.find_zone!(zone).parse(self)
end
