# Regular expressions, on PCRE. Offsets from the native side count bytes.

class Regexp
  IGNORECASE = 1
  EXTENDED = 2
  MULTILINE = 4
  LETTERS = {"m" => MULTILINE, "i" => IGNORECASE, "x" => EXTENDED}.freeze
  GROUP_GLOBALS = (1..9).map { |number| :"$#{number}" }.freeze

  class << self
    attr_reader :compiled

    # mruby turns each evaluation of a literal into this call.
    def compile(source, options = nil, _encoding = nil) = new(source, options)

    def escape(text)
      special_sign = /[\]\[.*?+^$|\\(){}\- #]/
      text.to_s.gsub(special_sign) { |sign| "\\#{sign}" }.gsub("\n") { "\\n" }
    end
    alias quote escape

    def union(*patterns)
      sources = patterns.flatten.map { |pattern| pattern.is_a?(Regexp) ? pattern.to_s : escape(pattern) }
      new(sources.join("|"))
    end

    def last_match(group = nil)
      return @last_match[group] if group && @last_match

      @last_match
    end

    def last_match=(match)
      @last_match = match
      Native.set_global(:$~, match)
      Native.set_global(:$&, match && match[0])
      GROUP_GLOBALS.each_with_index { |name, index| Native.set_global(name, match && match[index + 1]) }
    end
  end
  @compiled = {}

  attr_reader :source, :options

  def initialize(source, options = nil)
    @source = source.is_a?(Regexp) ? source.source : source
    @options =
      case options
      when Integer then options
      when String then LETTERS.sum { |letter, bit| options.include?(letter) ? bit : 0 }
      when true then IGNORECASE
      else source.is_a?(Regexp) ? source.options : 0
      end
  end

  # The handle of the compiled pattern, and the numbers of its named groups.
  def native = Regexp.compiled[[source, options]] ||= Native.regexp_compile(source, options)
  def group_numbers = native[1]
  def names = group_numbers.keys.sort_by { |name| group_numbers[name] }

  def match_at(text, byte_offset)
    offsets = Native.regexp_match(native[0], text, byte_offset)
    MatchData.new(self, text, offsets) if offsets
  end

  def match(text, position = 0)
    found = text
    if text
      byte_offset = position.zero? ? 0 : text.to_s[0, position].bytesize
      found = match_at(text.to_s, byte_offset)
    end
    Regexp.last_match = found
    return yield(found) if found && block_given?

    found
  end

  def match?(text) = !text.nil? && !match_at(text.to_s, 0).nil?
  def =~(other) = match(other)&.begin(0)
  def ===(other) = (other.is_a?(String) || other.is_a?(Symbol)) && !match(other).nil?
  def ==(other) = other.is_a?(Regexp) && source == other.source && options == other.options
  def letters = LETTERS.keys.reject { |letter| (options & LETTERS[letter]).zero? }
  def inspect = "/#{source}/#{letters.join}"

  def to_s
    on = letters
    off = LETTERS.keys - on
    return "(?#{on.join}:#{source})" if off.empty?

    "(?#{on.join}-#{off.join}:#{source})"
  end

  # Yields each match in turn, without setting $~.
  def each_match(text)
    found = match_at(text, 0)
    while found
      yield found
      at = found.byte_end
      # An empty match would be found again, so the search goes on one character later.
      at += (found.post_match.slice(0) || " ").bytesize if at == found.byte_begin
      found = match_at(text, at)
    end
  end
end

class MatchData
  attr_reader :regexp, :string

  def initialize(regexp, string, offsets)
    @regexp = regexp
    @string = string
    @offsets = offsets
  end

  def byte_begin = @offsets[0]
  def byte_end = @offsets[1]
  def size = @offsets.size / 2
  def to_a = Array.new(size) { |group| self[group] }
  def captures = to_a.drop(1)
  def named_captures = regexp.names.to_h { |name| [name, self[name]] }
  def values_at(*groups) = groups.map { |group| self[group] }
  def pre_match = string.byteslice(0, byte_begin)
  def post_match = string.byteslice(byte_end, string.bytesize)
  def begin(group) = string.byteslice(0, @offsets[group * 2]).size
  def end(group) = string.byteslice(0, @offsets[(group * 2) + 1]).size
  def to_s = self[0]

  def [](group)
    return to_a[group] if group.is_a?(Range)

    group = regexp.group_numbers.fetch(group.to_s) unless group.is_a?(Integer)
    start = @offsets[group * 2]
    string.byteslice(start, @offsets[(group * 2) + 1] - start) if start
  end

  # Fills in the references of a replacement: \1, \k<name>, \& and \\.
  def expand(template)
    return template unless template.include?("\\")

    template.replace_matches(/\\(?:(\d)|k<(\w+)>|([&\\]))/, nil) do |reference|
      next "\\" if reference[3] == "\\"

      # \& has neither a name nor a number, and so gives group 0, the whole match.
      group = reference[2] || reference[1].to_i
      self[group].to_s
    end
  end
end
