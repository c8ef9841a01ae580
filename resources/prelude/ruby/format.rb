module Fixtura
  # mruby's `format` counts bytes, rounds a half up, and takes only a Float for %f.
  module Format
    # The groups are the flags, the width, the precision and the kind.
    DIRECTIVE = /%([-+ 0#]*)(\d*)(?:\.(\d+))?(.)/m

    class << self
      def needed?(template, values)
        is_named_or_numbered = values.last.is_a?(Hash) || template.include?("*") || template.match?(/%\d+\$/)
        return false if is_named_or_numbered

        template.include?("f") || values.any? { |value| value.is_a?(String) && value.size != value.bytesize }
      end

      def fill(template, values)
        before = Regexp.last_match
        template.gsub(DIRECTIVE) do |directive|
          next "%" if directive == "%%"
          raise ArgumentError, "too few arguments" if values.empty?

          spell(DIRECTIVE.match_at(directive, 0), values.shift)
        end
      ensure
        Regexp.last_match = before
      end

      private

      def spell(directive, value)
        flags, width, precision, kind = directive.captures
        return text(value.to_s, flags, width.to_i, precision) if kind == "s"
        return __plain_format(directive[0], value) unless kind == "f"

        number = value.is_a?(Numeric) ? value.to_f : Float(value)
        return __plain_format(directive[0], number) unless number.finite?

        fixed(number, flags, width.to_i, (precision || 6).to_i)
      end

      def text(string, flags, width, precision)
        string = string[0, precision.to_i] if precision
        pad(string, flags, width)
      end

      def fixed(number, flags, width, precision)
        digits = Native.fixed_text(number.to_s, precision)
        sign = sign_of(digits, flags)
        digits = digits.delete_prefix("-")
        digits = digits.rjust(width - sign.size, "0") if flags.include?("0") && !flags.include?("-")
        pad(sign + digits, flags, width)
      end

      def sign_of(digits, flags)
        return "-" if digits.start_with?("-")

        flags["+"] || flags[" "] || ""
      end

      def pad(text, flags, width)
        flags.include?("-") ? text.ljust(width) : text.rjust(width)
      end
    end
  end
end

module Kernel
  alias __plain_format format

  def format(template, *values)
    return Fixtura::Format.fill(template, values) if Fixtura::Format.needed?(template, values)

    __plain_format(template, *values)
  end
  alias sprintf format
end
