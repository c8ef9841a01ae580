# Numbers: Ruby's spelling and rounding of floats, BigDecimal, and Active Support's sizes and formats.

class Numeric
  def blank? = false
  def integer? = is_a?(Integer)
  def fdiv(other) = to_f / other
  def to_d = BigDecimal(to_s)
  def bytes = self
  alias byte bytes

  %w[kilo mega giga tera].each_with_index do |prefix, index|
    ["#{prefix}byte", "#{prefix}bytes"].each { |name| define_method(name) { self * (1024**(index + 1)) } }
  end

  def to_fs(style = nil)
    return to_s unless style
    raise NeedsApp, "the number format #{style.inspect} depends on the app's locale" unless style == :delimited

    whole, fraction = to_s.split(".")
    digit_before_thousands = /(\d)(?=(\d{3})+$)/
    [whole.gsub(digit_before_thousands, '\1,'), *fraction].join(".")
  end
  alias to_formatted_s to_fs
end

class Integer
  alias byte_chr chr

  def chr(encoding = nil)
    encoding ? [self].pack("U") : byte_chr
  end

  def even? = (self % 2).zero?
  def odd? = !even?
  def pred = self - 1
  def ord = self
  def digits = to_s.chars.reverse.map(&:to_i)
  def lcm(other) = (self * other).abs / gcd(other)
  def multiple_of?(other) = (self % other).zero?
  def ordinalize = "#{self}#{ordinal}"

  def round(digits = 0)
    return self unless digits.negative?

    to_d.round(digits).to_i
  end

  def gcd(other)
    return abs if other.zero?

    other.gcd(self % other)
  end

  def ordinal
    return "th" if (11..13).cover?(abs % 100)

    %w[th st nd rd][abs % 10] || "th"
  end
end

# mruby keeps floats two bits short, so rounding goes by the decimal digits and not by the bits.
class Float
  def self.exact_texts = @exact_texts ||= {}
  def to_s = Float.exact_texts[self] || Native.float_text(self)
  alias inspect to_s

  %i[round floor ceil truncate].each do |name|
    define_method(name) do |digits = 0|
      raise FloatDomainError, to_s unless finite?

      rounded = to_d.send(name, digits)
      digits.positive? ? rounded.to_f : rounded.to_i
    end
  end
  def to_i = truncate
end

class BigDecimal < Numeric
  def initialize(text) # rubocop:disable Lint/MissingSuper
    @digits = Native.decimal(text)
  end

  def to_s(*) = @digits
  alias inspect to_s
  def to_f = @digits.to_f
  def to_i = @digits.to_i
  def to_d = self
  def places = @digits.split(".")[1].delete_suffix("0").size
  def shifted(count) = BigDecimal("#{@digits}e#{count}")
  def <=>(other) = (self - other).to_f <=> 0
  def ==(other) = other.is_a?(Numeric) && @digits == other.to_d.to_s
  def -@ = self * -1
  def -(other) = self + -other

  def *(other)
    factor = other.to_d
    product = shifted(places).to_i * factor.shifted(factor.places).to_i
    BigDecimal(product).shifted(-places - factor.places)
  end

  def +(other)
    count = [places, other.to_d.places].max
    BigDecimal(shifted(count).to_i + other.to_d.shifted(count).to_i).shifted(-count)
  end

  def /(other)
    quotient = to_f.fdiv(other.to_f).to_d
    raise NeedsApp, "this division has more digits than the sandbox keeps" if quotient.places >= 10

    quotient
  end

  def round(count = nil) = at_places(count) { |number| BigDecimal(Native.decimal(number.to_s, 0)).to_i }
  def truncate(count = nil) = at_places(count, &:to_i)

  def floor(count = nil)
    at_places(count) do |number|
      is_cut_upwards = number.places.positive? && to_f.negative?
      is_cut_upwards ? number.to_i - 1 : number.to_i
    end
  end

  def ceil(count = nil)
    at_places(count) do |number|
      is_cut_downwards = number.places.positive? && to_f.positive?
      is_cut_downwards ? number.to_i + 1 : number.to_i
    end
  end

  # Rounds to that many places by way of the block, which rounds to a whole number.
  def at_places(count)
    return yield(self) unless count
    return self if places <= count && count >= 0

    BigDecimal(yield(shifted(count))).shifted(-count)
  end
end

module Kernel
  def BigDecimal(value, _precision = nil) = BigDecimal.new(value.to_s) # rubocop:disable Naming/MethodName
end

class String
  def to_d = BigDecimal(self)
end

# mruby's own numbers know no `coerce`, so they must be taught each of the prelude's.
[Integer, Float].product(%i[+ - *]).each do |number, sign|
  plain = :"plain#{sign}"
  number.alias_method(plain, sign)
  number.define_method(sign) do |other|
    next to_d.send(sign, other) if other.is_a?(BigDecimal)

    if other.is_a?(BigInteger)
      next send(plain, other.to_f) if is_a?(Float)

      next BigInteger.compute(sign, self, other)
    end
    next send(plain, other) unless other.is_a?(ActiveSupport::Duration)

    sign == :* ? other * self : seconds.send(sign, other)
  end
end
