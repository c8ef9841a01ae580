module Gem
  class Version
    include Comparable

    attr_reader :to_s
    alias version to_s

    def initialize(text)
      @to_s = text.to_s
    end

    def segments
      to_s.split(".").map { |part| part.match?(/\A\d+\z/) ? part.to_i : part }
    end

    # A word, as in "8.2.0.alpha", comes before any number.
    def rank
      parts = Array.new(5) { |index| segments.fetch(index, 0) }
      parts.map { |part| part.is_a?(String) ? -1 : part }
    end

    def <=>(other) = rank <=> Version.new(other).rank
  end
end
