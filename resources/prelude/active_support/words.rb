# Active Support's inflections and everyday String methods.

class String
  def blank? = !match?(/[^[:space:]]/)
  def pluralize(count = nil) = count == 1 ? dup : Native.pluralize(self)
  def singularize = Native.singularize(self)
  def underscore = Native.underscore(self)
  def camelize(first = :upper) = first == :lower ? Native.camelize(self).downcase_first : Native.camelize(self)
  alias camelcase camelize
  def dasherize = tr("_", "-")
  def demodulize = split("::").last || ""
  def deconstantize = self[0, rindex("::") || 0]
  def tableize = underscore.pluralize
  def classify = split(".").last.singularize.camelize
  def foreign_key = "#{demodulize.underscore}_id"
  def upcase_first = empty? ? "" : slice(0).upcase + from(1)
  def downcase_first = empty? ? "" : slice(0).downcase + from(1)
  def constantize = Fixtura::Constants.find(self)

  def safe_constantize
    constantize
  rescue NameError, MissingConstant
    nil
  end

  def humanize(capitalize: true, keep_id_suffix: false)
    words = (keep_id_suffix ? self : delete_suffix("_id")).tr("_", " ").lstrip
    words = words.gsub(/[[:alnum:]]+/) { |word| ActiveSupport::Inflector.acronyms[word.downcase] || word.downcase }
    capitalize ? words.upcase_first : words
  end

  def titleize(**options) = underscore.humanize(**options).gsub(/(?<![[:word:]]|\w['’`()])[[:lower:]]/, &:upcase)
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
  def last(count = 1) = count >= size ? dup : from(size - count)
  def exclude?(text) = !include?(text)
  def inquiry = ActiveSupport::StringInquirer.new(self)
  alias starts_with? start_with?
  alias ends_with? end_with?

  def truncate(most, omission: "...", separator: nil)
    return dup if size <= most

    room = [most - omission.size, 0].max
    self[0, (separator && self[0, room + separator.size].rindex(separator)) || room] + omission
  end

  def truncate_words(count, omission: "...")
    kept = self[/\A\s*(?:\S+\s+){#{count - 1}}\S+(?=\s)/]
    kept ? kept + omission : dup
  end

  def indent(amount, filler = nil, empty_lines = false)
    gsub(empty_lines ? /^/ : /^(?!$)/) { (filler || self[/^[ \t]/] || " ") * amount }
  end

  def strip_heredoc = gsub(/^#{scan(/^[ \t]*(?=\S)/).min}/, "")
end

module ActiveSupport
  module Inflector
    class << self
      def rules = @rules ||= []
      def acronyms = @acronyms ||= {}
      def inflections(locale = :en) = (yield self if locale.to_sym == :en)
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
  # Qt spells the flag for a dot that matches a line break otherwise, and single words have no use for it.
  def source_for_qt = source.gsub(/\(\?m?(i?x?)-?[mix]*:/) { "(?#{Regexp.last_match(1)}:" }
end
