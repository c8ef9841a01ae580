# In Ruby this is a kind of Date. Here it is a Time that counts in days, since it needs all that a Time has.
class DateTime < Time
  class << self
    def default_clock = Fixtura::Clock.fixed(0)
    def civil(*fields) = new(*fields)
    def now = Time.now.to_datetime
    def current = Time.current.to_datetime
    def parse(text, *) = super(text).to_datetime
  end

  def +(other)
    return super if other.is_a?(ActiveSupport::Duration)

    since(other * 86_400)
  end

  def -(other)
    return Rational(to_i - other.to_i, 86_400) if other.is_a?(Time)

    self + -other
  end

  def >>(other) = months_since(other)
  def <<(other) = months_ago(other)
  def zone = formatted_offset
  def new_offset(offset = 0) = localtime(offset).to_datetime
  def default_text = iso8601
  def inspect = rfc2822
end
