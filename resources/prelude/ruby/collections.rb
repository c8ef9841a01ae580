# Enumerable, Array, Hash, Range and Set, as Ruby and Active Support have them.

module Enumerable
  def sum(start = 0, &block) = (block ? map(&block) : self).inject(start) { |total, item| total + item }
  def index_by(&block) = to_h { |item| [block.call(item), item] }
  def index_with(value = nil, &block) = to_h { |item| [item, block ? block.call(item) : value] }
  def pluck(*keys) = map { |item| keys.size > 1 ? keys.map { |key| item[key] } : item[keys[0]] }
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
    each_with_object([]) { |item, runs| runs.empty? || yield(runs[-1][-1], item) ? runs << [item] : runs[-1] << item }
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
  def min(count = nil, &block) = count ? sort(&block).first(count) : least(&block)
  def max(count = nil, &block) = count ? sort(&block).reverse.first(count) : greatest(&block)
end

class Array
  def self.wrap(object) = object.is_a?(Array) ? object : [object].compact

  %i[second third fourth fifth].each_with_index { |name, index| define_method(name) { self[index + 1] } }
  def inspect = "[#{map(&:inspect).join(", ")}]"
  alias to_s inspect
  def from(position) = self[position..] || []
  def to(position) = self[0..position]
  def deep_dup = map(&:deep_dup)
  def to_param = map(&:to_param).join("/")
  def to_query(key) = map { |item| item.to_query("#{key}[]") }.join("&")
  def extract_options! = last.is_a?(Hash) ? pop : {}

  def in_groups_of(count, filler = nil, &block)
    groups = each_slice(count).map { |group| filler == false ? group : group + ([filler] * (count - group.size)) }
    block ? groups.each(&block) : groups
  end

  def to_sentence(words_connector: ", ", two_words_connector: " and ", last_word_connector: ", and ")
    size <= 2 ? join(two_words_connector) : "#{self[0..-2].join(words_connector)}#{last_word_connector}#{last}"
  end
end

class Hash
  def inspect = "{#{map { |key, value| "#{key.inspect}=>#{value.inspect}" }.join(", ")}}"
  alias to_s inspect
  def to_h(&block) = block ? to_a.to_h(&block) : self
  def to_hash = self
  def stringify_keys = transform_keys(&:to_s)
  def symbolize_keys = transform_keys { |key| key.is_a?(String) ? key.to_sym : key }
  def deep_stringify_keys = deep_transform_keys(&:to_s)
  def deep_symbolize_keys = deep_transform_keys { |key| key.is_a?(String) ? key.to_sym : key }
  def deep_dup = transform_values(&:deep_dup)
  def assert_valid_keys(*) = self
  def reverse_merge!(other) = replace(other.merge(self))
  def reverse_merge(other) = other.merge(self)
  alias with_defaults reverse_merge
  alias without except
  def compact_blank = reject { |_, value| value.blank? }
  def with_indifferent_access = ActiveSupport::HashWithIndifferentAccess.new.update(self)
  def to_query(prefix = nil) = map { |key, value| value.to_query(prefix ? "#{prefix}[#{key}]" : key) }.sort.join("&")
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

      value.is_a?(Hash) ? value.deep_transform_keys(&block) : value
    end
    to_h { |key, value| [yield(key), deepen.call(value)] }
  end
end

class Range
  def step(stride)
    return to_enum(:step, stride) unless block_given?

    index = 0
    while cover?(item = self.begin + (stride * index))
      yield item
      index += 1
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

  def add(item) = tap { @members[item] = true }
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
