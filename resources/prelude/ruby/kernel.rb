# What Ruby and Active Support give every object and module, and mruby lacks.

# Raised where only the app's own Rails could give the right answer.
class NeedsApp < StandardError; end
class LoadError < ScriptError; end

# What `self` is at the top of a project file.
TOP = self

class Object
  alias public_send send

  # Defined here so that evaluated code sees the top level as its scope.
  def __evaluate(__code, __file) = eval(__code, nil, __file, 1) # rubocop:disable Security/Eval, Lint/UnderscorePrefixedVariableName

  def __defined
    yield
    "expression"
  rescue NameError
    nil
  end

  def blank? = respond_to?(:empty?) ? empty? : !self
  def present? = !blank?
  def presence = (self if present?)
  def in?(collection) = collection.include?(self)
  def deep_dup = dup
  def to_param = to_s
  def to_query(key) = "#{CGI.escape(key.to_param)}=#{CGI.escape(to_param.to_s)}"
  def acts_like?(kind) = respond_to?("acts_like_#{kind}?")

  def try(name = nil, *arguments, &block)
    return block.call(self) unless name

    send(name, *arguments, &block) if respond_to?(name)
  end
  alias try! try

  def puts(*) = nil
  alias print puts
  alias warn puts
  def p(value = nil) = value
  alias pp p

  def rand(limit = nil)
    return Native.random_below(1 << 50) / (1 << 50).to_f if limit.nil? || limit.eql?(0)
    return limit.is_a?(Float) ? rand * limit : Native.random_below(limit) unless limit.is_a?(Range)
    return limit.begin + (rand * (limit.end - limit.begin)) unless limit.begin.is_a?(Integer) && limit.end.is_a?(Integer)

    limit.begin + Native.random_below(limit.size)
  end

  def srand(*) = raise(NeedsApp, "a seeded random sequence differs from Ruby's")

  %i[system exec spawn fork ` open sleep exit abort].each do |name|
    define_method(name) { |*| raise NeedsApp, "`#{name}` is not available in the sandbox" }
  end
end

class NilClass
  def try(*) = nil
  def try!(*) = nil
  def to_param = nil
end

module Random
  def self.rand(limit = nil) = Object.new.rand(limit)
  def self.new(*seed) = seed.empty? ? self : srand
  def self.bytes(count) = Native.random_bytes(count)
end

class Method
  # mruby's Hash yields a pair as one array, where Ruby's gives such a block the key and the value.
  def to_proc
    proc { |*arguments, &block| call(*(arity > 1 && arguments.size == 1 ? Array.wrap(arguments[0]) : arguments), &block) }
  end
end

class Symbol
  %i[start_with? end_with? =~ match? [] succ].each do |name|
    define_method(name) { |*arguments| to_s.send(name, *arguments) }
  end
end

class Module
  %i[private_constant private_class_method public_class_method deprecate_constant autoload].each do |name|
    define_method(name) { |*| nil }
  end

  def module_parent_name = (name.deconstantize if name&.include?("::"))
  def module_parent = module_parent_name&.constantize || Object

  def module_parents
    parent = module_parent
    parent == Object ? [Object] : [parent, *parent.module_parents]
  end

  def mattr_accessor(*names, default: nil, **, &block)
    names.each do |name|
      value = block ? block.call : default
      [self, singleton_class].each do |holder|
        holder.define_method(name) { value }
        holder.define_method("#{name}=") { |changed| value = changed }
      end
    end
  end
  alias cattr_accessor mattr_accessor
  alias mattr_reader mattr_accessor
  alias cattr_reader mattr_accessor

  def class_attribute(*names, default: nil, **)
    names.each do |name|
      define_singleton_method("#{name}=") do |value|
        define_singleton_method(name) { value }
        value
      end
      define_singleton_method("#{name}?") { send(name) ? true : false }
      send("#{name}=", default)
    end
  end

  def delegate(*names, to:, prefix: nil, **)
    names.each do |name|
      own_name = if prefix
                   "#{prefix == true ? to : prefix}_#{name}"
                 else
                   name
                 end
      define_method(own_name) { |*arguments, &block| send(to).send(name, *arguments, &block) }
    end
  end

  def concerning(name, **, &block)
    concern = const_set(name, Module.new)
    concern.extend(ActiveSupport::Concern)
    concern.module_eval(&block)
    include concern
  end
end

module ActiveSupport
  module Concern
    def included(base = nil, &block) = (setups << block unless base)
    alias prepended included

    def class_methods(&block)
      const_set(:ClassMethods, Module.new) unless const_defined?(:ClassMethods, false)
      const_get(:ClassMethods).module_eval(&block)
    end

    def setups = @setups ||= []
    def dependencies = @dependencies ||= []

    def append_features(base)
      return base.dependencies << self if base.is_a?(Concern)
      return if base.include?(self)

      dependencies.each { |concern| base.include(concern) }
      super
      set_up(base)
    end

    def prepend_features(base)
      super
      set_up(base)
    end

    def set_up(base)
      base.extend(const_get(:ClassMethods)) if constants.include?(:ClassMethods)
      setups.each { |setup| base.class_eval(&setup) }
    end
  end

  class StringInquirer < String
    def method_missing(name, *) = name.end_with?("?") ? self == name.to_s.chop : super
  end
end

class OpenStruct
  def initialize(fields = {})
    @fields = fields.symbolize_keys
  end

  def to_h = @fields
  def [](name) = @fields[name.to_sym]

  def method_missing(name, value = nil)
    name.end_with?("=") ? @fields[name.to_s.chop.to_sym] = value : @fields[name]
  end
end
