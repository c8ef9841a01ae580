# Enumerable, Array, Hash, Range and Set, as Ruby and Active Support have them.

module Enumerable
  def sum(start = 0, &block)
    terms = block ? map(&block) : self
    terms.inject(start) { |total, item| total + item }
  end

  def index_by(&block) = to_h { |item| [block.call(item), item] }

  def index_with(value = nil, &block)
    return to_h { |item| [item, block.call(item)] } if block

    to_h { |item| [item, value] }
  end

  def pluck(*keys)
    return map { |item| item[keys[0]] } if keys.size <= 1

    map { |item| keys.map { |key| item[key] } }
  end

  def excluding(*items) = to_a - items.flatten(1)
  alias without excluding
  def including(*items) = to_a + items.flatten(1)
  def exclude?(item) = !include?(item)
  def many?(&block) = count(&block) > 1
  def compact_blank = reject(&:blank?)
  def grep_v(pattern) = reject { |item| pattern === item } # rubocop:disable Style/CaseEquality
  def to_set = Set.new(self)
  def chunk_while(&block) = slice_when { |left, right| !block.call(left, right) }

  def slice_when
    each_with_object([]) do |item, runs|
      starts_run = runs.empty? || yield(runs.last.last, item)
      runs << [] if starts_run
      runs.last << item
    end
  end

  def to_h
    pairs = {}
    each do |*item|
      item = item[0] if item.size == 1
      key, value = block_given? ? yield(item) : item
      pairs[key] = value
    end
    pairs
  end

  alias least min
  alias greatest max

  def min(count = nil, &block)
    return least(&block) unless count

    sort(&block).first(count)
  end

  def max(count = nil, &block)
    return greatest(&block) unless count

    sort(&block).reverse.first(count)
  end
end

class Array
  def self.wrap(object)
    return object if object.is_a?(Array)

    [object].compact
  end

  %i[second third fourth fifth].each_with_index { |name, index| define_method(name) { self[index + 1] } }
  def inspect = "[#{map(&:inspect).join(", ")}]"
  alias to_s inspect
  def from(position) = self[position..] || []
  def to(position) = self[0..position]
  def deep_dup = map(&:deep_dup)
  def to_param = map(&:to_param).join("/")
  def to_query(key) = map { |item| item.to_query("#{key}[]") }.join("&")

  def extract_options!
    last.is_a?(Hash) ? pop : {}
  end

  def in_groups_of(count, filler = nil, &block)
    groups = each_slice(count).map do |group|
      next group if filler == false

      group + ([filler] * (count - group.size))
    end
    groups.each(&block) if block
    groups
  end

  def to_sentence(words_connector: ", ", two_words_connector: " and ", last_word_connector: ", and ")
    return join(two_words_connector) if size <= 2

    "#{self[0..-2].join(words_connector)}#{last_word_connector}#{last}"
  end
end

class Hash
  def inspect = "{#{map { |key, value| "#{key.inspect}=>#{value.inspect}" }.join(", ")}}"
  alias to_s inspect

  def to_h(&block)
    return self unless block

    to_a.to_h(&block)
  end

  def symbolize_keys
    transform_keys { |key| key.is_a?(String) ? key.to_sym : key }
  end

  def deep_symbolize_keys
    deep_transform_keys { |key| key.is_a?(String) ? key.to_sym : key }
  end

  def to_hash = self
  def stringify_keys = transform_keys(&:to_s)
  def deep_stringify_keys = deep_transform_keys(&:to_s)
  def deep_dup = transform_values(&:deep_dup)
  def assert_valid_keys(*) = self
  def reverse_merge!(other) = replace(other.merge(self))
  def reverse_merge(other) = other.merge(self)
  alias with_defaults reverse_merge
  alias without except
  def compact_blank = reject { |_, value| value.blank? }
  def with_indifferent_access = ActiveSupport::HashWithIndifferentAccess.new.update(self)

  def to_query(prefix = nil)
    pairs = map do |key, value|
      name = prefix ? "#{prefix}[#{key}]" : key
      value.to_query(name)
    end
    pairs.sort.join("&")
  end
  alias to_param to_query

  def deep_merge(other, &block)
    merge(other) do |key, mine, theirs|
      next mine.deep_merge(theirs, &block) if mine.is_a?(Hash) && theirs.is_a?(Hash)

      block ? block.call(key, mine, theirs) : theirs
    end
  end

  def deep_transform_keys(&block)
    deepen = lambda do |value|
      next value.map(&deepen) if value.is_a?(Array)
      next value.deep_transform_keys(&block) if value.is_a?(Hash)

      value
    end
    to_h { |key, value| [yield(key), deepen.call(value)] }
  end
end

class Range
  def step(stride)
    return to_enum(:step, stride) unless block_given?

    index = 0
    item = self.begin + (stride * index)
    while cover?(item)
      yield item
      index += 1
      item = self.begin + (stride * index)
    end
    self
  end
end

class Set
  include Enumerable

  def self.[](*items) = new(items)

  def initialize(items = [])
    @members = items.to_a.index_with(true)
  end

  def add(item)
    @members[item] = true
    self
  end
  alias << add

  def each(&block) = @members.keys.each(&block)
  def include?(item) = @members.key?(item)
  def size = @members.size
  def empty? = @members.empty?
  def |(other) = Set.new(to_a | other.to_a)
  alias + |
  def &(other) = Set.new(to_a & other.to_a)
  def -(other) = Set.new(to_a - other.to_a)
  def join(separator = "") = to_a.join(separator)
end
