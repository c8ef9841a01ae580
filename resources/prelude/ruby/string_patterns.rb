# String's matching, replacing and splitting, since mruby's knows no regular expressions.
class String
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
      next unless most

      most -= 1
      break if most.zero?
    end
    result << byteslice(done, bytesize)
  end

  def each_occurrence(pattern, &block)
    pattern = // if pattern == ""
    return pattern.each_match(self, &block) if pattern.is_a?(Regexp)

    start = byte_index(pattern, 0)
    while start
      finish = start + pattern.bytesize
      yield MatchData.new(nil, self, [start, finish])
      start = byte_index(pattern, finish)
    end
  end

  def scan(pattern, &block)
    results = []
    each_occurrence(pattern) { |found| results << (found.size > 1 ? found.captures : found[0]) }
    return results unless block

    results.each(&block)
    self
  end

  def partition(pattern)
    pattern = Regexp.new(Regexp.escape(pattern)) unless pattern.is_a?(Regexp)
    found = pattern.match(self)
    return [dup, "", ""] unless found

    [found.pre_match, found[0], found.post_match]
  end

  def rpartition(text)
    at = byte_rindex(text)
    return ["", "", dup] unless at

    [byteslice(0, at), text, byteslice(at + text.bytesize, bytesize)]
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
end
