module Fixtura
  # Before Rails 7.0 a format was an argument of `to_s`, and since then it is one of `to_fs`. The sandbox takes both.
  module Formats
    TIMES = [Time, Date, DateTime, ActiveSupport::TimeWithZone].freeze
    OTHERS = [Integer, Float, BigDecimal, Range, Array].freeze
    # Active Support 6.1 has only the old way.
    HAS_OLD_WAY = !Time.method_defined?(:to_fs)

    module OfTimes
      def to_s(format = nil)
        if format
          Sandbox.old_spelling("to_s(#{format.inspect})") if Fixtura.called_by_project?
          return to_fs(format)
        end
        # Until 7.1, the app's default format was that of a plain `to_s`.
        formats = instance_of?(Date) ? Date::DATE_FORMATS : Time::DATE_FORMATS
        return to_fs(:default) if formats[:default] && !Rails.since?("7.1")

        HAS_OLD_WAY ? super(:none) : super()
      end
    end

    module OfOthers
      def to_s(*arguments) = arguments.first.is_a?(Symbol) ? to_fs(*arguments) : super
    end

    if HAS_OLD_WAY
      TIMES.each { |type| type.define_method(:to_fs, type.instance_method(:to_s)) }
      OTHERS.each { |type| type.define_method(:to_fs) { |*arguments| to_s(*arguments) } }
      (TIMES + OTHERS).each { |type| type.alias_method(:to_formatted_s, :to_fs) }
    elsif !Rails.since?("7.1")
      OTHERS.each { |type| type.prepend(OfOthers) }
    end
    TIMES.each { |type| type.prepend(OfTimes.dup) }

    if Rails.since?("8.0")
      Date::DATE_FORMATS[:rfc2822] = "%d %b %Y"
      Time::DATE_FORMATS[:rfc2822] = ->(time) { time.rfc2822 }
    end
  end
end
