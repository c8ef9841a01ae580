module Rails
  # Lists the app's English inflections for the parent, which names tables and classes by them.
  module Inflections
    @rules = []

    class << self
      attr_reader :rules

      # A rule such as `irregular` makes others, which the parent derives for itself.
      def record(inflections, *rules)
        is_own_rule = !@is_recording && inflections.equal?(ActiveSupport::Inflector.inflections(:en))
        @rules.concat(rules) if is_own_rule
        was_recording = @is_recording
        @is_recording = true
        yield
      ensure
        @is_recording = was_recording
      end

      # Qt reads the flag `m` otherwise than Ruby does. Single words have no use for it, so only `i` and `x` are kept.
      def source_for_qt(pattern)
        Regexp.union(pattern).to_s.gsub(/\(\?m?(i?x?)-?[mix]*:/) { "(?#{Regexp.last_match(1)}:" }
      end
    end

    def acronym(word) = Inflections.record(self, ["acronym", word]) { super }
    def irregular(singular, plural) = Inflections.record(self, ["irregular", singular, plural]) { super }
    def uncountable(*words) = Inflections.record(self, *words.flatten.map { |word| ["uncountable", word] }) { super }

    def plural(pattern, replacement)
      Inflections.record(self, ["plural", Inflections.source_for_qt(pattern), replacement]) { super }
    end

    def singular(pattern, replacement)
      Inflections.record(self, ["singular", Inflections.source_for_qt(pattern), replacement]) { super }
    end

    ActiveSupport::Inflector::Inflections.prepend(self)
  end
end
