# Ruby's String where mruby's counts bytes or knows no regular expressions.
# Compiled ahead, `text[one_index]` bypasses the method below, so the prelude itself calls `slice`.

class String
  alias byte_at []
  alias byte_index index
  alias byte_rindex rindex
  alias split_at_text split
  alias starts_with_text? start_with?
  alias byte_tr tr
  alias ascii_downcase downcase

  def size = Native.char_count(self) || bytesize
  alias length size
  def ascii_only? = bytes.all? { |byte| byte < 128 }
  def chars = Native.chars(self)
  def each_char(&block) = chars.each(&block)
  def reverse = chars.reverse.join
  def ord = unpack1("U")
  def codepoints = unpack("U*")
  def inspect = Native.quote(self)
  def upcase = Native.upcase(self)
  def downcase = Native.downcase(self)
  def capitalize = empty? ? "" : slice(0).upcase + self[1, size].downcase
  def chop = slice(0...-1)
  def strip = lstrip.rstrip
  def lstrip = remove_match(/\A[\s\0]+/)
  def rstrip = remove_match(/(?<![\s\0])[\s\0]++\z/)
  def +@ = frozen? ? dup : self
  def -@ = self
  def b = dup
  def force_encoding(_name) = self
  def encoding = "UTF-8"
  def valid_encoding? = true
  def lines(chomp: false) = scan(/[^\n]*\n|[^\n]+/).map { |line| chomp ? line.chomp : line }
  def each_line(chomp: false, &block) = lines(chomp: chomp).each(&block)
  def sum = bytes.sum

  def encode(name = "UTF-8", *)
    name.to_s.casecmp?("utf-8") ? dup : raise(NeedsApp, "the sandbox has no encoding but UTF-8")
  end

  def [](where, count = nil)
    return where.match(self)&.[](count || 0) if where.is_a?(Regexp)
    return count ? byte_at(where, count) : byte_at(where) if where.is_a?(String) || !Native.char_count(self)

    part = count ? chars[where, count] : chars[where]
    part.is_a?(Array) ? part.join : part
  end
  alias slice []

  def []=(where, *rest)
    text = rest.pop
    if where.is_a?(Regexp) || where.is_a?(String)
      sub!(where) { text }
    else
      letters = chars
      letters[where, *rest] = text
      replace(letters.join)
    end
  end

  def insert(position, text) = replace(chars.insert(position, text).join)

  def index(what, from = 0)
    return what.match(self, from)&.begin(0) if what.is_a?(Regexp)

    found = from <= size && byte_index(what, slice(0...from).bytesize)
    byteslice(0, found).size if found
  end

  def rindex(what)
    found = byte_rindex(what)
    byteslice(0, found).size if found
  end

  def start_with?(*starts)
    starts.any? { |start| start.is_a?(Regexp) ? start.match_at(self, 0)&.byte_begin&.zero? : starts_with_text?(start) }
  end

  def tr(from, to)
    return byte_tr(from, to) unless Native.char_count(from + to)

    targets = to.chars
    chars.map { |letter| (at = from.chars.index(letter)) ? targets[at] || targets.last : letter }.join
  end

  def padding(width, filler) = width.positive? ? (filler * width)[0, width] : ""
  def ljust(width, filler = " ") = self + padding(width - size, filler)
  def rjust(width, filler = " ") = padding(width - size, filler) + self
  def center(width, filler = " ") = (padding((width - size) / 2, filler) + self).ljust(width, filler)

  def =~(other) = other =~ self
  def match(pattern, position = 0, &block) = Regexp.new(pattern).match(self, position, &block)
  def match?(pattern) = Regexp.new(pattern).match?(self)
  def sub(pattern, replacement = nil, &block) = substitute(pattern, replacement, 1, &block)
  def gsub(pattern, replacement = nil, &block) = substitute(pattern, replacement, nil, &block)
  def remove_match(pattern) = replace_matches(pattern, 1) { "" }

  def substitute(pattern, replacement, most)
    replace_matches(pattern, most) do |found|
      next replacement[found[0]] if replacement.is_a?(Hash)
      next found.expand(replacement) if replacement

      Regexp.last_match = found
      yield found[0]
    end
  end

  def replace_matches(pattern, most)
    result = +""
    done = 0
    each_occurrence(pattern) do |found|
      result << byteslice(done, found.byte_begin - done) << yield(found).to_s
      done = found.byte_end
      break if most && (most -= 1).zero?
    end
    result << byteslice(done, bytesize)
  end

  def each_occurrence(pattern, &block)
    pattern = // if pattern == ""
    return pattern.each_match(self, &block) if pattern.is_a?(Regexp)

    at = 0
    while (start = byte_index(pattern, at))
      at = start + pattern.bytesize
      yield MatchData.new(nil, self, [start, at])
    end
  end

  def scan(pattern, &block)
    results = []
    each_occurrence(pattern) { |found| results << (found.size > 1 ? found.captures : found[0]) }
    block ? results.each(&block) && self : results
  end

  def partition(pattern)
    found = (pattern.is_a?(Regexp) ? pattern : Regexp.new(Regexp.escape(pattern))).match(self)
    found ? [found.pre_match, found[0], found.post_match] : [dup, "", ""]
  end

  def rpartition(text)
    at = byte_rindex(text)
    at ? [byteslice(0, at), text, byteslice(at + text.bytesize, bytesize)] : ["", "", dup]
  end

  def split(pattern = nil, limit = 0)
    return split_at_text(pattern || " ", limit) unless pattern.is_a?(Regexp) || pattern == ""

    parts = []
    done = 0
    each_occurrence(pattern) do |found|
      break if parts.size + 1 == limit
      next if found.byte_end == done || found.byte_begin == bytesize

      parts.push(byteslice(done, found.byte_begin - done), *found.captures.compact)
      done = found.byte_end
    end
    parts << byteslice(done, bytesize)
    parts.pop while limit.zero? && parts.last == ""
    parts
  end

  %i[sub gsub upcase downcase capitalize strip lstrip rstrip reverse chop tr squish].each do |name|
    define_method("#{name}!") do |*arguments, &block|
      changed = send(name, *arguments, &block)
      replace(changed) unless changed == self
    end
  end
end

module Encoding
  UTF_8 = "UTF-8".freeze
  BINARY = "BINARY".freeze
  ASCII_8BIT = BINARY
end
