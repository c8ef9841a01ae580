# Ruby's String where mruby's counts bytes. Matching and replacing are in string_patterns.rb.
# In code that is compiled ahead, `text[index]` bypasses the `[]` below, so the prelude calls `slice` instead.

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
  def chop = slice(0...-1)
  def strip = lstrip.rstrip
  def lstrip = remove_match(/\A[\s\0]+/)
  # The lookbehind and the possessive `++` keep a long run of spaces from being scanned again and again.
  def rstrip = remove_match(/(?<![\s\0])[\s\0]++\z/)
  def -@ = self
  def b = dup
  def force_encoding(_name) = self
  def encoding = "UTF-8"
  def valid_encoding? = true
  def each_line(chomp: false, &block) = lines(chomp: chomp).each(&block)
  def sum = bytes.sum

  def +@
    frozen? ? dup : self
  end

  def capitalize
    return "" if empty?

    slice(0).upcase + self[1, size].downcase
  end

  def lines(chomp: false)
    scan(/[^\n]*\n|[^\n]+/).map { |line| chomp ? line.chomp : line }
  end

  def encode(name = "UTF-8", *)
    raise NeedsApp, "the sandbox has no encoding but UTF-8" unless name.to_s.casecmp?("utf-8")

    dup
  end

  def [](where, count = nil)
    return where.match(self)&.[](count || 0) if where.is_a?(Regexp)

    if where.is_a?(String) || !Native.char_count(self)
      count ? byte_at(where, count) : byte_at(where)
    else
      part = count ? chars[where, count] : chars[where]
      part.is_a?(Array) ? part.join : part
    end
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
    return unless from <= size

    found = byte_index(what, slice(0...from).bytesize)
    byteslice(0, found).size if found
  end

  def rindex(what)
    found = byte_rindex(what)
    byteslice(0, found).size if found
  end

  def start_with?(*starts)
    starts.any? do |start|
      next starts_with_text?(start) unless start.is_a?(Regexp)

      start.match_at(self, 0)&.byte_begin&.zero?
    end
  end

  def tr(from, to)
    return byte_tr(from, to) unless Native.char_count(from + to)

    sources = from.chars
    targets = to.chars
    letters = chars.map do |letter|
      at = sources.index(letter)
      next letter unless at

      targets[at] || targets.last
    end
    letters.join
  end

  def padding(width, filler)
    return "" unless width.positive?

    (filler * width)[0, width]
  end

  def ljust(width, filler = " ") = self + padding(width - size, filler)
  def rjust(width, filler = " ") = padding(width - size, filler) + self
  def center(width, filler = " ") = (padding((width - size) / 2, filler) + self).ljust(width, filler)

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
