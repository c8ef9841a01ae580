# An instant, seen from a zone.
class Time
  include Fixtura::Calendar

  BILLION = 1_000_000_000
  DATE_FORMATS = { # rubocop:disable Style/MutableConstant
    db: "%F %T", inspect: "%F %T.%9N %z", number: "%Y%m%d%H%M%S", nsec: "%Y%m%d%H%M%S%9N", usec: "%Y%m%d%H%M%S%6N",
    time: "%H:%M", short: "%d %b %H:%M", long: "%B %d, %Y %H:%M", rfc822: "%a, %d %b %Y %T %z",
    iso8601: ->(time) { time.iso8601 }, long_ordinal: ->(time) { time.strftime("%B #{time.day.ordinalize}, %Y %H:%M") }
  }

  class << self
    def make(epoch, nsec, clock) = allocate.place(epoch, nsec, clock)
    def from_native(fields) = make(fields[0], fields[1], fields[2].zero? ? Fixtura::Clock::UTC : Fixtura::Clock.fixed(fields[2]))
    def default_clock = Fixtura::Clock.system
    def now(**options) = at(Fixtura::Sandbox.now, **options)
    def current = zone.now
    def utc(*fields) = on_clock(Fixtura::Clock::UTC, *fields)
    alias gm utc
    def local(*fields) = on_clock(Fixtura::Clock.system, *fields)
    alias mktime local
    def days_in_month(month, year = current.year) = Fixtura::Calendar.days_in_month(year, month)
    def strptime(text, pattern) = parse(Fixtura::Calendar.respell(text, pattern))
    def parse(text, *) = read(text, default_clock) || raise(ArgumentError, "no time information in #{text.inspect}")
    alias iso8601 parse
    alias rfc3339 parse

    def new(*fields, **options)
      return now(**options) if fields.empty?
      return parse(fields[0]) if fields[0].is_a?(String) && fields.size == 1

      on_clock(Fixtura::Clock.from(fields[6] || options[:in]) || default_clock, *fields.first(6))
    end

    def at(moment, **options)
      clock = Fixtura::Clock.from(options[:in]) || Fixtura::Clock.system
      moment.is_a?(Time) ? make(moment.to_i, moment.nsec, clock) : make(0, 0, clock) + moment
    end

    def on_clock(clock, year, month = 1, day = 1, hour = 0, min = 0, sec = 0, usec = 0)
      month = Date::ABBR_MONTHNAMES.index(month.capitalize) || month.to_i if month.is_a?(String)
      wall = Native.wall_seconds(year.to_i, month, day.to_i, hour.to_i, min.to_i, sec.to_i)
      make(clock.epoch_of(wall), (usec * 1000).round, clock) + (sec.is_a?(Float) ? sec - sec.to_i : 0)
    end

    def read(text, clock)
      year, month, day, hour, min, sec, nsec, offset = Native.date_parts(text)
      return unless month || hour

      today = make(Fixtura::Sandbox.now.to_i, 0, clock)
      clock = offset.zero? && text.match?(/z|utc|-00/i) ? Fixtura::Clock::UTC : Fixtura::Clock.fixed(offset) if offset
      wall = Native.wall_seconds(year || today.year, month || today.month, day || (month ? 1 : today.day), hour || 0, min, sec)
      make(clock.epoch_of(wall), nsec, clock)
    end
  end

  attr_reader :nsec, :utc_offset, :clock
  alias gmt_offset utc_offset

  def place(epoch, nsec, clock)
    @epoch = epoch
    @nsec = nsec
    @clock = clock
    @utc_offset = clock.offset_at(epoch)
    self
  end

  def wall = @epoch + @utc_offset
  def civil = Native.civil(wall)
  def hour = civil[3]
  def min = civil[4]
  def sec = civil[5]
  def usec = nsec / 1000
  def to_i = @epoch
  def to_f = @epoch + (nsec / 1e9)
  def zone = clock.period_at(@epoch)[2]
  def dst? = clock.period_at(@epoch)[3]
  def utc? = clock.equal?(Fixtura::Clock::UTC)
  def seconds_since_midnight = to_f - beginning_of_day.to_i
  def acts_like_time? = true
  def <=>(other) = other.is_a?(Time) ? [to_i, nsec] <=> [other.to_i, other.nsec] : (self <=> other.in_time_zone if other.is_a?(Date))

  def +(other) = other.is_a?(ActiveSupport::Duration) ? shifted(other.steps, 1) : since(other)
  def -(other) = other.is_a?(Time) ? (to_i - other.to_i) + ((nsec - other.nsec) / 1e9) : self + -other
  def ago(seconds) = since(-seconds)

  def since(seconds)
    return self + seconds if seconds.is_a?(ActiveSupport::Duration)
    return self.class.make(@epoch + seconds, @nsec, @clock) if seconds.is_a?(Integer)

    whole = seconds.to_f.floor
    nanos = nsec + ((seconds.to_f - whole) * 1e6).round * 1000
    self.class.make(@epoch + whole + (nanos / BILLION), nanos % BILLION, clock)
  end
  alias in since

  def shifted(parts, sign)
    moment = self
    parts.each { |unit, count| moment = moment.moved(unit, count * sign) }
    moment
  end

  def advance(by) = shifted(by.slice(*ActiveSupport::Duration::SECONDS.keys), 1)

  # Days and longer units keep the time on the wall clock; shorter ones count elapsed seconds.
  def moved(unit, count)
    case unit
    when :days then count.is_a?(Integer) ? at_wall(wall + (count * 86_400), @nsec) : moved(:days, count.floor).since((count - count.floor) * 86_400)
    when :weeks then moved(:days, count * 7)
    when :months, :years then moved(:days, to_date.advance({unit => count}).jd - to_date.jd)
    else since(count * ActiveSupport::Duration::SECONDS.fetch(unit))
    end
  end

  def at_wall(seconds, nanos) = self.class.make(@clock.epoch_of(seconds, @utc_offset), nanos, @clock)

  # Setting one field of the clock resets all the smaller ones.
  def change(to)
    fields = civil + [nsec]
    to = to.merge(nsec: (to[:usec] * 1000).to_i) if to[:usec]
    resets = false
    %i[year month day hour min sec nsec].each_with_index do |name, index|
      fields[index] = to[name] || (resets ? 0 : fields[index])
      resets ||= index >= 3 && to.key?(name)
    end
    base = to[:offset] || to[:zone] ? self.class.make(@epoch, 0, Fixtura::Clock.from(to[:offset]) || Time.find_zone!(to[:zone]).clock) : self
    base.at_wall(Native.wall_seconds(*fields.first(6)), fields[6])
  end

  def beginning_of_day = change(hour: 0)
  alias start_of_date beginning_of_day
  def end_of_day = change(hour: 23, min: 59, sec: 59, nsec: BILLION - 1)
  alias end_of_date end_of_day
  def beginning_of_hour = change(min: 0)
  def end_of_hour = change(min: 59, sec: 59, nsec: BILLION - 1)
  def beginning_of_minute = change(sec: 0)
  def end_of_minute = change(sec: 59, nsec: BILLION - 1)
  def floor(digits = 0) = change(nsec: nsec - (nsec % (10**(9 - digits))))
  def round(digits = 0) = since(0.5 / (10**digits)).floor(digits)

  def utc = Time.make(@epoch, nsec, Fixtura::Clock::UTC)
  alias getutc utc
  alias gmtime utc
  def localtime(offset = nil) = Time.make(@epoch, nsec, Fixtura::Clock.from(offset) || Fixtura::Clock.system)
  alias getlocal localtime
  def in_time_zone(zone = Time.zone) = Time.find_zone!(zone).at(self)
  def to_time = instance_of?(Time) ? self : localtime(utc_offset)
  def to_date = Date.jd((wall / 86_400) + Date::JD_OF_1970)
  def to_datetime = DateTime.make(@epoch, nsec, Fixtura::Clock.fixed(utc_offset))

  def strftime(pattern) = Native.strftime(pattern, @epoch, @nsec, @utc_offset, pattern.include?("Z") && zone)
  def default_text = strftime(utc? ? "%F %T UTC" : "%F %T %z")
  def inspect = default_text
  def formatted_offset = strftime("%:z")
  def iso8601(digits = 0) = strftime("%FT%T#{".%#{digits}N" if digits.positive?}#{utc? ? "Z" : "%:z"}")
  alias xmlschema iso8601
  alias rfc3339 iso8601
  def rfc2822 = strftime("%a, %d %b %Y %T #{instance_of?(Time) && utc? ? "-0000" : "%z"}")
  def httpdate = utc.strftime("%a, %d %b %Y %T GMT")
  def ctime = strftime("%c")
  def as_json(*) = iso8601(3)
end

module ActiveSupport
  class TimeWithZone < Time
    def time_zone = TimeZone.new(clock.name, clock)
    def to_fs(style = :default) = style == :db ? Native.strftime("%F %T", @epoch, 0, 0) : super
    def inspect = strftime("%a, %d %b %Y %T.%9N %Z %:z")
  end
end

# Ruby's is a kind of Date, but it has all that a Time has, and counts in days.
class DateTime < Time
  class << self
    def default_clock = Fixtura::Clock.fixed(0)
    def civil(*fields) = new(*fields)
    def now = Time.now.to_datetime
    def current = Time.current.to_datetime
    def parse(text, *) = super(text).to_datetime
  end

  def +(other) = other.is_a?(ActiveSupport::Duration) ? super : since(other * 86_400)
  def -(other) = other.is_a?(Time) ? Rational(to_i - other.to_i, 86_400) : self + -other
  def >>(other) = months_since(other)
  def <<(other) = months_ago(other)
  def zone = formatted_offset
  def new_offset(offset = 0) = localtime(offset).to_datetime
  def default_text = iso8601
  def inspect = rfc2822
end

class String
  def to_date = (Date.parse(self) if present?)
  def to_time(form = :local) = form == :utc ? Time.read(self, Fixtura::Clock::UTC)&.utc : Time.read(self, Fixtura::Clock.system)
  def to_datetime = (DateTime.parse(self) if present?)
  def in_time_zone(zone = Time.zone) = Time.find_zone!(zone).parse(self)
end
