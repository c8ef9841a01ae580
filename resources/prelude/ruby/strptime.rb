module Fixtura
  # Rewrites text that has a strptime format into a form that the general date parser reads.
  module Strptime
    class << self
      def respell(text, pattern)
        fields = fields_of(text, expand_shorthands(pattern))
        "#{date_text(fields)} #{time_text(fields)}"
      end

      private

      def expand_shorthands(pattern)
        pattern.gsub("%F", "%Y-%m-%d").gsub("%T", "%H:%M:%S").gsub("%D", "%m/%d/%y").gsub("%R", "%H:%M")
      end

      # What the text has for each directive, by the directive's letter.
      def fields_of(text, pattern)
        letters = []
        # Escaping has turned the flag of "%-d" into "\-".
        source = Regexp.escape(pattern).gsub(/%(?:\\-)?(\w)/) do
          letters << Regexp.last_match(1)
          "\\s*(#{shape_of(letters.last)})"
        end
        found = /\A#{source}\z/.match(text)
        raise ArgumentError, "invalid date or strptime format" unless found

        unknown = letters - "YymdebBaAHIMSpzZ".chars
        raise NeedsApp, "the sandbox cannot read the format #{pattern}" unless unknown.empty?

        letters.zip(found.captures).to_h
      end

      def shape_of(letter)
        case letter
        when "Y" then "\\d{4}"
        when "z", "Z" then "\\S+"
        when "a", "A", "b", "B", "p" then "\\w+"
        else "\\d\\d?"
        end
      end

      def date_text(fields)
        day = fields["d"] || fields["e"] || 1
        month = fields["b"] || fields["B"] || Date::MONTHNAMES[fields.fetch("m", 1).to_i]
        year = fields["Y"] || fields["y"] || Time.now.year
        "#{day} #{month} #{year}"
      end

      def time_text(fields)
        hour = fields["H"] || fields["I"] || 0
        zone = fields["z"] || fields["Z"]
        "#{hour}:#{fields["M"] || 0}:#{fields["S"] || 0} #{fields["p"]} #{zone}"
      end
    end
  end
end
