module Fixtura
  # What dates and times share. It builds on their `civil`, `advance`, `change` and `to_date`.
  module Calendar
    include Comparable

    WEEKDAYS = %i[sunday monday tuesday wednesday thursday friday saturday].freeze

    def self.days_in_month(year, month)
      if month == 2
        is_leap_year = (year % 4).zero? && (!(year % 100).zero? || (year % 400).zero?)
        is_leap_year ? 29 : 28
      else
        [4, 6, 9, 11].include?(month) ? 30 : 31
      end
    end

    def year = civil[0]
    def month = civil[1]
    alias mon month
    def day = civil[2]
    alias mday day
    def wday = (to_date.jd + 1) % 7
    def yday = strftime("%j").to_i
    def quarter = (month + 2) / 3
    def blank? = false
    def eql?(other) = self == other
    def hash = to_s.hash

    WEEKDAYS.each_with_index { |name, number| define_method("#{name}?") { wday == number } }
    def on_weekend? = saturday? || sunday?
    def on_weekday? = !on_weekend?
    def today? = to_date == Date.current
    def past? = self < self.class.current
    def future? = self > self.class.current
    def before?(other) = self < other
    def after?(other) = self > other

    %w[day week month year].each do |unit|
      units = :"#{unit}s"
      define_method("#{units}_ago") { |count| advance({units => -count}) }
      define_method("#{units}_since") { |count| advance({units => count}) }
      next if unit == "week"

      define_method("next_#{unit}") { |count = 1| advance({units => count}) }
      ["prev_#{unit}", "last_#{unit}"].each { |name| define_method(name) { |count = 1| advance({units => -count}) } }
    end
    alias tomorrow next_day
    alias yesterday prev_day
    def next_quarter = months_since(3)
    def prev_quarter = months_ago(3)
    alias last_quarter prev_quarter

    def days_after(weekday) = (wday - WEEKDAYS.index(weekday)) % 7
    def next_week(weekday = :monday) = weeks_since(1).beginning_of_week.days_since((WEEKDAYS.index(weekday) - 1) % 7)
    def prev_week(weekday = :monday) = weeks_ago(2).next_week(weekday)
    alias last_week prev_week
    def next_occurring(weekday) = days_since(7 - days_after(weekday))

    def prev_occurring(weekday)
      days = days_after(weekday)
      days_ago(days.zero? ? 7 : days)
    end

    def next_weekday
      return next_occurring(:monday) if next_day.on_weekend?

      next_day
    end

    def prev_weekday
      return prev_occurring(:friday) if prev_day.on_weekend?

      prev_day
    end

    def beginning_of_week(weekday = :monday) = days_ago(days_after(weekday)).start_of_date
    def end_of_week(weekday = :monday) = days_since(6 - days_after(weekday)).end_of_date
    def monday = beginning_of_week
    def sunday = end_of_week
    def beginning_of_month = change(day: 1).start_of_date
    def end_of_month = change(day: Calendar.days_in_month(year, month)).end_of_date
    def beginning_of_quarter = change(month: (quarter * 3) - 2, day: 1).start_of_date
    def end_of_quarter = change(month: quarter * 3, day: 1).end_of_month
    def beginning_of_year = change(month: 1, day: 1).start_of_date
    def end_of_year = change(month: 12, day: 31).end_of_date
    def midnight = beginning_of_day
    def noon = beginning_of_day.change(hour: 12)
    alias midday noon
    alias middle_of_day noon

    %w[day week month quarter year].each do |unit|
      define_method("all_#{unit}") { send("beginning_of_#{unit}")..send("end_of_#{unit}") }
    end

    # Active Support also has these methods with a prefix, as in at_midnight.
    def method_missing(name, *arguments)
      plain = name.to_s.delete_prefix("at_")
      return super unless name.start_with?("at_") && respond_to?(plain)

      send(plain, *arguments)
    end

    def to_fs(style = :default)
      format = self.class::DATE_FORMATS[style]
      return to_s unless format
      return format.call(self) if format.is_a?(Proc)

      strftime(format)
    end

    def to_formatted_s(style = :default) = to_fs(style)

    def to_s(style = nil)
      return default_text unless style

      Sandbox.old_spelling("to_s(#{style.inspect})")
      to_fs(style)
    end
  end
end
