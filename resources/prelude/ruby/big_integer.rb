# Integers beyond 64 bits, which mruby 3.1 lacks. The arithmetic is GMP's.
class BigInteger < Numeric
  class << self
    def from_native(fields) = new(fields[0])
    def compute(sign, left, right) = Native.big_arithmetic(sign.to_s, left.to_s, right.to_s)
    def parse(text, base) = Native.big_from_text(text.strip.delete("_"), base)
  end

  def initialize(digits) # rubocop:disable Lint/MissingSuper
    @digits = digits
  end

  %i[+ - * / % ** << >> & | ^ <=>].each do |sign|
    define_method(sign) do |other|
      next BigInteger.compute(sign, self, other) if other.is_a?(Integer)
      next to_d.send(sign, other) if other.is_a?(BigDecimal)

      to_f.send(sign, other)
    end
  end
  alias div /
  alias modulo %
  alias pow **

  def is_a?(kind) = kind == Integer || super
  alias kind_of? is_a?
  def ==(other) = other.is_a?(Integer) && @digits == other.to_s
  alias eql? ==
  def hash = @digits.hash
  def to_s(base = 10) = Native.big_to_text(@digits, base)
  alias inspect to_s
  def to_f = @digits.to_f
  def to_i = self
  alias round to_i
  def -@ = self * -1

  def abs
    negative? ? -self : self
  end

  def negative? = @digits.start_with?("-")
  def positive? = !negative?
  def zero? = false
  def even? = (self % 2).zero?
  def odd? = !even?
  def succ = self + 1
  def pred = self - 1
  def divmod(other) = [self / other, self % other]
  def digits = @digits.chars.reverse.map(&:to_i)
end

class Integer
  %i[** <<].each do |sign|
    plain = :"plain#{sign}"
    alias_method plain, sign
    define_method(sign) do |other|
      next BigInteger.compute(sign, self, other) if other.is_a?(Integer) && other.positive?

      send(plain, other)
    end
  end
  alias pow **
end

class String
  alias small_to_i to_i

  def to_i(base = 10)
    small_to_i(base)
  rescue RangeError, ArgumentError
    digits = "0123456789abcdefghijklmnopqrstuvwxyz"[0, base]
    BigInteger.parse(self[/\A\s*-?[#{digits}_]+/i], base)
  end

  def hex = delete_prefix("0x").to_i(16)
end

class Object
  alias small_integer Integer

  def Integer(value, *base) # rubocop:disable Naming/MethodName
    return value if value.is_a?(BigInteger)

    small_integer(value, *base)
  rescue RangeError, ArgumentError => e
    raise e unless value.is_a?(String)

    BigInteger.parse(value, base.first || 0)
  end
end
