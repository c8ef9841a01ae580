# An instant, seen from a zone.
class Time
  include Fixtura::Calendar

  BILLION = 1_000_000_000
  DATE_FORMATS = { # rubocop:disable Style/MutableConstant
    db: "%F %T", inspect: "%F %T.%9N %z", number: "%Y%m%d%H%M%S", nsec: "%Y%m%d%H%M%S%9N", usec: "%Y%m%d%H%M%S%6N",
    time: "%H:%M", short: "%d %b %H:%M", long: "%B %d, %Y %H:%M", rfc822: "%a, %d %b %Y %T %z",
    iso8601: ->(time) { time.iso8601 }, long_ordinal: ->(time) { time.strftime("%B #{time.day.ordinalize}, %Y %H:%M") }
  }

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

  def <=>(other)
    return [to_i, nsec] <=> [other.to_i, other.nsec] if other.is_a?(Time)

    self <=> other.in_time_zone if other.is_a?(Date)
  end

  def +(other)
    return shifted(other.steps, 1) if other.is_a?(ActiveSupport::Duration)

    since(other)
  end

  def -(other)
    return (to_i - other.to_i) + ((nsec - other.nsec) / 1e9) if other.is_a?(Time)

    self + -other
  end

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
    when :days
      return at_wall(wall + (count * 86_400), @nsec) if count.is_a?(Integer)

      moved(:days, count.floor).since((count - count.floor) * 86_400)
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
    base = self
    if to[:offset] || to[:zone]
      new_clock = Fixtura::Clock.from(to[:offset]) || Time.find_zone!(to[:zone]).clock
      base = self.class.make(@epoch, 0, new_clock)
    end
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
  def to_date = Date.jd((wall / 86_400) + Date::JD_OF_1970)
  def to_datetime = DateTime.make(@epoch, nsec, Fixtura::Clock.fixed(utc_offset))

  def to_time
    instance_of?(Time) ? self : localtime(utc_offset)
  end

  def strftime(pattern)
    # The abbreviation takes a search, so it is looked up only where the pattern may need it.
    abbreviation = pattern.include?("Z") && zone
    Native.strftime(pattern, @epoch, @nsec, @utc_offset, abbreviation)
  end

  def default_text
    strftime(utc? ? "%F %T UTC" : "%F %T %z")
  end

  def iso8601(digits = 0)
    fraction = ".%#{digits}N" if digits.positive?
    offset = utc? ? "Z" : "%:z"
    strftime("%FT%T#{fraction}#{offset}")
  end
  alias xmlschema iso8601
  alias rfc3339 iso8601

  def rfc2822
    offset = instance_of?(Time) && utc? ? "-0000" : "%z"
    strftime("%a, %d %b %Y %T #{offset}")
  end

  def inspect = default_text
  def formatted_offset = strftime("%:z")
  def httpdate = utc.strftime("%a, %d %b %Y %T GMT")
  def ctime = strftime("%c")
  def as_json(*) = iso8601(3)
end

module ActiveSupport
  class TimeWithZone < Time
    def time_zone = TimeZone.new(clock.name, clock)
    def inspect = strftime("%a, %d %b %Y %T.%9N %Z %:z")

    def to_fs(style = :default)
      return super unless style == :db

      Native.strftime("%F %T", @epoch, 0, 0)
    end
  end
end
