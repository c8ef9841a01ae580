# A day of the Gregorian calendar.
class Date
  include Fixtura::Calendar

  JD_OF_1970 = 2_440_588
  MONTHNAMES = [
    nil, "January", "February", "March", "April", "May", "June",
    "July", "August", "September", "October", "November", "December"
  ].freeze
  ABBR_MONTHNAMES = MONTHNAMES.map { |name| name&.byteslice(0, 3) }.freeze
  DAYNAMES = %w[Sunday Monday Tuesday Wednesday Thursday Friday Saturday].freeze
  ABBR_DAYNAMES = DAYNAMES.map { |name| name.byteslice(0, 3) }.freeze
  DATE_FORMATS = { # rubocop:disable Style/MutableConstant
    short: "%d %b", long: "%B %d, %Y", db: "%F", inspect: "%F", number: "%Y%m%d", rfc822: "%d %b %Y", iso8601: "%F",
    long_ordinal: ->(date) { date.strftime("%B #{date.day.ordinalize}, %Y") }
  }

  class Error < ArgumentError; end

  class << self
    def jd(number) = allocate.tap { |date| date.instance_variable_set(:@jd, number) }
    def from_native(fields) = jd(fields[0])
    def civil(*fields) = new(*fields)
    def today = Time.now.to_date
    def current = Time.current.to_date
    def yesterday = current - 1
    def tomorrow = current + 1
    def leap?(year) = Fixtura::Calendar.days_in_month(year, 2) == 29
    def strptime(text, pattern = "%F") = parse(Fixtura::Strptime.respell(text, pattern))

    def valid_date?(year, month, day)
      month.between?(1, 12) && day.abs.between?(1, Fixtura::Calendar.days_in_month(year, month))
    end

    def parse(text, *)
      year, month, day = Native.date_parts(text)
      raise Error, "invalid date" unless month

      new(year || today.year, month, day || 1)
    end
    alias iso8601 parse
  end

  attr_reader :jd

  def initialize(year, month = 1, day = 1)
    month += 13 if month.negative?
    raise Error, "invalid date" unless Date.valid_date?(year, month, day)

    day += Fixtura::Calendar.days_in_month(year, month) + 1 if day.negative?
    @jd = (Native.wall_seconds(year, month, day) / 86_400) + JD_OF_1970
  end

  def wall = (jd - JD_OF_1970) * 86_400
  def civil = Native.civil(wall)
  def cweek = strftime("%V").to_i
  def leap? = Date.leap?(year)
  def acts_like_date? = true

  def cwday
    wday.zero? ? 7 : wday
  end

  def <=>(other)
    return jd <=> other.jd if other.is_a?(Date)

    in_time_zone <=> other if other.is_a?(Time)
  end

  def +(other)
    return shifted(other.steps, 1) if other.is_a?(ActiveSupport::Duration)

    Date.jd(jd + other.floor)
  end

  def -(other)
    return Rational(jd - other.jd, 1) if other.is_a?(Date)

    self + -other
  end

  def <<(months) = self >> -months
  def succ = self + 1
  alias next succ
  def upto(last, &block) = (self..last).each(&block)
  def downto(last, &block) = (last..self).to_a.reverse.each(&block)
  def step(last, stride = 1, &block) = (self..last).step(stride, &block)

  def >>(other)
    new_year, new_month = ((year * 12) + month - 1 + other.floor).divmod(12)
    Date.new(new_year, new_month + 1, [day, Fixtura::Calendar.days_in_month(new_year, new_month + 1)].min)
  end

  def shifted(parts, sign)
    parts.inject(self) do |moment, (unit, count)|
      moment = moment.in_time_zone if moment.is_a?(Date) && ActiveSupport::Duration::SECONDS[unit] < 86_400
      moment.advance({unit => count * sign})
    end
  end

  def advance(by)
    date = self
    date >>= by[:years] * 12 if by[:years]
    date >>= by[:months] if by[:months]
    date + ((by[:weeks] || 0) * 7) + (by[:days] || 0)
  end

  def change(to) = Date.new(to[:year] || year, to[:month] || month, to[:day] || day)
  def start_of_date = self
  def end_of_date = self
  def beginning_of_day = in_time_zone
  def end_of_day = in_time_zone.end_of_day
  def ago(seconds) = in_time_zone - seconds
  def since(seconds) = in_time_zone + seconds

  def to_date = self
  def to_time(form = :local) = Time.send(form, year, month, day)
  def to_datetime = DateTime.new(year, month, day)
  def in_time_zone(zone = Time.zone) = Time.find_zone!(zone).local(year, month, day)

  def strftime(pattern = "%F") = Native.strftime(pattern, wall, 0, 0, "+00:00")
  def default_text = strftime
  def iso8601 = strftime
  def xmlschema = in_time_zone.xmlschema
  def inspect = strftime("%a, %d %b %Y")
  def as_json(*) = strftime
end
