# Ruby's Random, which gives the same numbers for the same seed.
class Random
  WORD = 1 << 32

  class << self
    def default = @default ||= new
    def rand(*limit) = default.rand(*limit)
    def random_number(*limit) = default.random_number(*limit)
    def bytes(count) = default.bytes(count)
    def new_seed = Native.random_bytes(7).unpack1("H*").to_i(16)

    def srand(seed = new_seed)
      before = default.seed
      @default = new(seed)
      before
    end

    # Each fixture file starts without a seed, so that none depends on those read before it.
    def unseed
      @default = nil
    end
  end

  attr_reader :seed

  def initialize(seed = Random.new_seed)
    @seed = seed
    @generator = Native.twister(words_of(seed.to_i.abs))
  end

  def rand(limit = 1.0)
    return within(limit) if limit.is_a?(Range)
    raise ArgumentError, "invalid argument - #{limit.inspect}" unless limit.is_a?(Numeric) && limit.positive?

    limit.is_a?(Integer) ? up_to(limit - 1) : real(0.0, limit.to_f)
  end

  def random_number(limit = nil)
    is_usable = limit.is_a?(Range) || (limit.is_a?(Numeric) && limit.positive?)
    is_usable ? rand(limit) : rand
  end

  def bytes(count) = Array.new((count + 3) / 4) { Native.twister_word(@generator) }.pack("V*").byteslice(0, count)

  private

  def within(range)
    first = range.begin
    size = range.end - first
    return real(first.to_f, size.to_f, inclusive: !range.exclude_end?) if first.is_a?(Numeric) && !size.is_a?(Integer)
    return first + real(0.0, size.to_f) if size.is_a?(Float)

    size = size.to_i
    size -= 1 if range.exclude_end?
    raise ArgumentError, "invalid argument - #{range}" if size.negative?

    __wide(:+, first, up_to(size))
  end

  # mruby's floats are two bits short, so the text that Ruby would print is kept beside the number.
  def real(start, size, inclusive: false)
    text = Native.twister_real(@generator, start, size, inclusive)
    text.to_f.tap { |number| Float.exact_texts[number] = text }
  end

  def up_to(most)
    words = Native.twister_up_to(@generator, words_of(most))
    words.reverse.inject(0) { |total, word| __wide(:+, __wide(:*, total, WORD), word) }
  end

  # Splits a number into words of 32 bits, the lowest first.
  def words_of(number)
    words = [number % WORD]
    rest = number / WORD
    until rest.zero?
      words << (rest % WORD)
      rest /= WORD
    end
    words
  end
end

class Object
  def srand(*seed) = Random.srand(*seed)

  def rand(limit = nil)
    return Random.rand(limit) if limit.is_a?(Range)

    limit = limit.to_i.abs
    limit.zero? ? Random.rand : Random.rand(limit)
  end
end

class Array
  def shuffle(random: Random) = dup.shuffle!(random: random)

  def shuffle!(random: Random)
    size.downto(2) do |count|
      other = random.rand(count)
      self[count - 1], self[other] = self[other], self[count - 1]
    end
    self
  end

  def sample(count = nil, random: Random)
    unless count
      return first if size < 2

      return self[random.rand(size)]
    end

    rest = dup
    picks = Array.new([count, size].min) { |taken| random.rand(size - taken) }
    # Ruby takes a few items out one by one, and swaps more to the front.
    return picks.map { |index| rest.delete_at(index) } if picks.size <= 10

    picks.each_with_index { |pick, at| rest[at], rest[at + pick] = rest[at + pick], rest[at] }
    rest.first(picks.size)
  end
end
