# Forms of Ruby's own methods that mruby lacks, or reads otherwise.

class Hash
  # A block with one parameter gets the key, where mruby gives it the pair.
  %i[select filter reject select! filter! reject! keep_if delete_if].each do |name|
    next unless method_defined?(name)

    plain = :"__plain_#{name}"
    alias_method plain, name
    define_method(name) do |&block|
      next send(plain, &block) unless block&.arity == 1

      send(plain) { |key, _value| block.call(key) }
    end
  end

  alias __merge_one merge

  def merge(*others, &block)
    return dup if others.empty?

    others.inject(self) { |all, other| all.__merge_one(other, &block) }
  end

  alias __transform_keys transform_keys

  def transform_keys(names = nil, &block)
    return to_enum(:transform_keys) unless names || block

    names ||= {}
    __transform_keys do |key|
      names.fetch(key) { block ? block.call(key) : key }
    end
  end
end

module Enumerable
  alias __least_by min_by
  alias __greatest_by max_by

  def min_by(count = nil, &block)
    return __least_by(&block) unless count

    sort_by(&block).first(count)
  end

  def max_by(count = nil, &block)
    return __greatest_by(&block) unless count

    sort_by(&block).reverse.first(count)
  end
end

class Struct
  class << self
    alias __positional new

    def new(*names, &body)
      is_by_keyword = names.extract_options![:keyword_init]
      made = __positional(*names)
      made.include(by_keyword(names)) if is_by_keyword
      made.class_eval(&body) if body
      made
    end

    def by_keyword(names)
      Module.new do
        define_method(:initialize) do |given = {}|
          unknown = given.keys - names
          raise ArgumentError, "unknown keywords: #{unknown.join(", ")}" unless unknown.empty?

          super(*given.values_at(*names))
        end
      end
    end
  end
end
