# What the app's Ruby has, or does otherwise, where that is not the sandbox's. core/ruby/respelling.cpp has the syntax.
versions = Fixtura::Versions

# Ruby 3.2
if versions.ruby_may_have?("3.2") && !defined?(Data)
  Fixtura::Autoload.on_demand(:Data) { require("fixtura/versions/data") && Fixtura::Data }
end
versions.supply(Integer) { def ceildiv(other) = -(-self / other).floor }
versions.supply(Enumerator.singleton_class) do
  def product(first, *rest, &) = first.to_a.product(*rest.map(&:to_a)).each(&)
end
unless versions.ruby_since?("3.2")
  [File, Dir].each { |files| versions.supply(files.singleton_class) { def exists?(path) = exist?(path) } }
end
require "fixtura/versions/constructors" unless versions.at_least?(RUBY_VERSION, "3.2")

# Ruby 3.3
versions.supply(Range) do
  # Neither is empty, and each begins before the other ends.
  def overlap?(other)
    [self, other].product([self, other]).all? do |from, to|
      order = from.begin.nil? || to.end.nil? ? -1 : from.begin <=> to.end
      order && (order.negative? || (order.zero? && !to.exclude_end?))
    end
  end
end
versions.supply(Random::Formatter) do
  def uuid_v4 = uuid

  def uuid_v7
    digits = format("%012x", (Time.now.to_r * 1000).to_i)
    "#{digits[0, 8]}-#{digits[8, 4]}-7#{uuid[15..]}"
  end
end

# Ruby 3.4
versions.supply(Array) { def fetch_values(*indexes, &block) = indexes.map { |index| fetch(index, &block) } }
require "fixtura/versions/hash_inspect" if versions.ruby_since?("3.4") != versions.at_least?(RUBY_VERSION, "3.4")

# Ruby 4.0
versions.supply(Array) { def rfind(&) = reverse_each.find(&) }
if versions.ruby_since?("4.0") && !versions.at_least?(RUBY_VERSION, "4.0")
  Set.define_method(:inspect) { "#{self.class}#{to_a.inspect}" }
  Set.alias_method(:to_s, :inspect)
end
