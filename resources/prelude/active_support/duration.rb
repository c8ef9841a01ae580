module ActiveSupport
  # A length of time that remembers its parts, since a month has no fixed length.
  class Duration
    include Comparable

    SECONDS = {
      years: 31_556_952, months: 2_629_746, weeks: 604_800, days: 86_400, hours: 3600, minutes: 60, seconds: 1
    }.freeze

    def self.build(seconds)
      rest = seconds
      parts = SECONDS.transform_values do |size|
        next rest if size == 1

        count = rest.div(size)
        rest %= size
        count
      end
      new(parts.reject { |_, count| count.zero? })
    end

    attr_reader :parts, :value

    # A division rounds each part down by itself, so the value is not always their sum.
    def initialize(parts, value = parts.sum { |unit, count| SECONDS[unit] * count })
      @value = value
      @parts = value.zero? ? parts : parts.reject { |_, count| count.zero? }
    end

    # The parts to move a time by. Where a division has left none, the value still counts.
    def steps
      parts.empty? ? {seconds: value} : parts
    end

    def <=>(other)
      other = other.value if other.is_a?(Duration)
      value <=> other
    end

    def to_i = value.to_i
    def to_f = value.to_f
    def to_s = value.to_s
    def as_json(*) = to_i
    def zero? = value.zero?
    def -@ = self * -1
    def -(other) = self + -other
    def *(other) = Duration.new(parts.transform_values { |count| count * other }, value * other)

    def +(other)
      other = other.seconds unless other.is_a?(Duration)
      Duration.new(parts.merge(other.parts) { |_, mine, theirs| mine + theirs }, value + other.value)
    end

    def /(other)
      return value / other.value if other.is_a?(Duration)

      Duration.new(parts.transform_values { |count| count / other }, value / other)
    end

    SECONDS.each { |unit, size| define_method("in_#{unit}") { value / size.to_f } }

    def since(time = Time.current) = time + self
    alias from_now since
    alias after since
    def ago(time = Time.current) = time.shifted(steps, -1)
    alias until ago
    alias before ago

    def inspect
      units = SECONDS.keys.select { |unit| parts.key?(unit) }
      return "#{value} seconds" if units.empty?

      units.map { |unit| "#{parts[unit]} #{unit.to_s.chop.pluralize(parts[unit])}" }.to_sentence
    end

    def iso8601 = Fixtura::IsoDuration.spell(parts)
  end
end

module Fixtura
  # Writes the parts of a duration as ISO 8601 does: P1Y2M3DT4H5M6S.
  module IsoDuration
    class << self
      def spell(parts)
        counts = parts.reject { |_, count| count.zero? }
        return "PT0S" if counts.empty?

        fold_weeks(counts)
        date = spell_units(counts, %i[years months weeks days])
        time = spell_units(counts, %i[hours minutes seconds])
        time.empty? ? "P#{date}" : "P#{date}T#{time}"
      end

      private

      # The standard allows weeks only without the other units of a date.
      def fold_weeks(counts)
        return unless counts[:weeks] && counts.slice(:years, :months, :days).any?

        counts[:days] = counts.fetch(:days, 0) + (counts.delete(:weeks) * 7)
      end

      def spell_units(counts, units)
        units.select { |unit| counts[unit] }.map { |unit| "#{counts[unit]}#{unit[0].upcase}" }.join
      end
    end
  end
end

class Numeric
  ActiveSupport::Duration::SECONDS.each_key do |unit|
    [unit, unit.to_s.chop].each { |name| define_method(name) { ActiveSupport::Duration.new({unit => self}) } }
  end
  def fortnights = (self * 2).weeks
  alias fortnight fortnights
end
