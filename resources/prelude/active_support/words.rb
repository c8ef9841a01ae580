# Active Support's inflections and everyday String methods.

class String
  def blank? = !match?(/[^[:space:]]/)
  def singularize = Native.singularize(self)
  def underscore = Native.underscore(self)
  def dasherize = tr("_", "-")
  def demodulize = split("::").last || ""
  def deconstantize = self[0, rindex("::") || 0]
  def tableize = underscore.pluralize
  def classify = split(".").last.singularize.camelize
  def foreign_key = "#{demodulize.underscore}_id"
  def constantize = Fixtura::Constants.find(self)

  def pluralize(count = nil)
    return dup if count == 1

    Native.pluralize(self)
  end

  def camelize(first = :upper)
    word = Native.camelize(self)
    first == :lower ? word.downcase_first : word
  end
  alias camelcase camelize

  def upcase_first
    return "" if empty?

    slice(0).upcase + from(1)
  end

  def downcase_first
    return "" if empty?

    slice(0).downcase + from(1)
  end

  def safe_constantize
    constantize
  rescue NameError, MissingConstant
    nil
  end

  def humanize(capitalize: true, keep_id_suffix: false)
    words = keep_id_suffix ? self : delete_suffix("_id")
    words = words.tr("_", " ").lstrip
    words = words.gsub(/[[:alnum:]]+/) { |word| ActiveSupport::Inflector.acronyms[word.downcase] || word.downcase }
    capitalize ? words.upcase_first : words
  end

  def titleize(**options)
    # A letter after an apostrophe or a bracket inside a word, as in "it's", starts no word.
    first_letter = /(?<![[:word:]]|\w['’`()])[[:lower:]]/
    underscore.humanize(**options).gsub(first_letter, &:upcase)
  end
  alias titlecase titleize

  def parameterize(separator: "-", preserve_case: false)
    words = Native.unaccent(self).gsub(/[^a-zA-Z0-9\-_]+/) { separator }
    words = words.split(separator).reject(&:empty?).join(separator) unless separator.empty?
    preserve_case ? words : words.downcase
  end

  def squish = gsub(/[[:space:]]+/, " ").strip
  def remove(*patterns) = patterns.inject(self) { |text, pattern| text.gsub(pattern, "") }
  def at(position) = slice(position)
  def from(position) = self[position, size]
  def to(position) = slice(0..position)
  def first(count = 1) = self[0, count]
  def exclude?(text) = !include?(text)
  def inquiry = ActiveSupport::StringInquirer.new(self)
  alias starts_with? start_with?
  alias ends_with? end_with?

  def last(count = 1)
    return dup if count >= size

    from(size - count)
  end

  def truncate(most, omission: "...", separator: nil)
    return dup if size <= most

    room = [most - omission.size, 0].max
    last_separator = self[0, room + separator.size].rindex(separator) if separator
    self[0, last_separator || room] + omission
  end

  def truncate_words(count, omission: "...")
    leading_words = /\A\s*(?:\S+\s+){#{count - 1}}\S+(?=\s)/
    kept = self[leading_words]
    kept ? kept + omission : dup
  end

  def indent(amount, filler = nil, empty_lines = false)
    line_start = empty_lines ? /^/ : /^(?!$)/
    gsub(line_start) { (filler || self[/^[ \t]/] || " ") * amount }
  end

  def strip_heredoc
    least_indent = scan(/^[ \t]*(?=\S)/).min
    gsub(/^#{least_indent}/, "")
  end
end

module ActiveSupport
  module Inflector
    class << self
      def rules = @rules ||= []
      def acronyms = @acronyms ||= {}

      def inflections(locale = :en)
        yield self if locale.to_sym == :en
      end

      def irregular(singular, plural) = declare("irregular", singular, plural)
      def uncountable(*words) = words.flatten.each { |word| declare("uncountable", word) }
      def plural(pattern, replacement) = declare("plural", Regexp.union(pattern).source_for_qt, replacement)
      def singular(pattern, replacement) = declare("singular", Regexp.union(pattern).source_for_qt, replacement)
      def human(*) = nil

      def acronym(word)
        acronyms[word.downcase] = word
        declare("acronym", word)
      end

      def declare(*rule)
        rules << rule
        Native.inflection(rule)
      end

      def transliterate(text) = Native.unaccent(text).gsub(/[^\x00-\x7f]/, "?")
      def method_missing(name, text, *arguments) = text.to_s.send(name, *arguments)
    end
  end
end

class Regexp
  # Qt reads the flag `m` otherwise than Ruby does. Single words have no use for it, so only `i` and `x` are kept.
  def source_for_qt
    group_with_flags = /\(\?m?(i?x?)-?[mix]*:/
    source.gsub(group_with_flags) { "(?#{Regexp.last_match(1)}:" }
  end
end
