# What Active Support gives modules and classes.

class Module
  %i[private_constant private_class_method public_class_method deprecate_constant ruby2_keywords].each do |name|
    define_method(name) { |*| nil }
  end

  def module_parent_name
    __name.deconstantize if __name&.include?("::")
  end

  def module_parent = module_parent_name&.constantize || Object

  def module_parents
    parent = module_parent
    return [Object] if parent == Object

    [parent, *parent.module_parents]
  end

  def mattr_accessor(*names, default: nil, **, &block)
    owner = self
    names.each do |name|
      variable = :"@@#{name}"
      value = block ? block.call : default
      class_variable_set(variable, value) unless value.nil? && class_variable_defined?(variable)
      [self, singleton_class].each do |holder|
        holder.define_method(name) { __whole($__losses, owner.class_variable_get(variable)) }
        holder.define_method("#{name}=") { |changed| owner.class_variable_set(variable, changed) }
      end
    end
  end
  alias cattr_accessor mattr_accessor
  alias mattr_reader mattr_accessor
  alias cattr_reader mattr_accessor
  alias mattr_writer mattr_accessor
  alias cattr_writer mattr_accessor
  alias thread_mattr_accessor mattr_accessor

  def class_attribute(*names, default: nil, **)
    names.each do |name|
      define_singleton_method("#{name}=") do |value|
        define_singleton_method(name) { __whole($__losses, value) }
        value
      end
      define_singleton_method("#{name}?") { send(name) ? true : false }
      send("#{name}=", default)
    end
  end

  def delegate(*names, to:, prefix: nil, **)
    prefix = to if prefix == true
    names.each do |name|
      own_name = prefix ? "#{prefix}_#{name}" : name
      define_method(own_name) { |*arguments, &block| __delegate(to).send(name, *arguments, &block) }
    end
  end

  def with_options(options, &block)
    merger = ActiveSupport::OptionMerger.new(self, options)
    block.arity.zero? ? merger.instance_eval(&block) : yield(merger)
  end

  def concern(name, &block)
    const_set(name, Module.new).extend(ActiveSupport::Concern).tap { |made| made.module_eval(&block) }
  end

  def concerning(name, **, &block) = include(concern(name, &block))
end

module ActiveSupport
  module Concern
    # With a block it is the concern's macro, and with a base it is Ruby's own hook.
    def included(base = nil, &block)
      setups << block unless base
    end
    alias prepended included

    def class_methods(&block)
      const_set(:ClassMethods, Module.new) unless Fixtura::Constants.owns?(self, :ClassMethods)
      const_get(:ClassMethods).module_eval(&block)
    end

    def setups = @setups ||= []
    def dependencies = @dependencies ||= []

    def append_features(base)
      return base.dependencies << self if base.is_a?(Concern)
      return if base.include?(self)

      dependencies.each { |concern| base.include(concern) }
      super
      set_up(base, :include)
    end

    def prepend_features(base)
      super
      set_up(base, :prepend)
    end

    def set_up(base, verb)
      base.singleton_class.send(verb, const_get(:ClassMethods)) if Fixtura::Constants.load_in(self, :ClassMethods)
      setups.each { |setup| base.class_eval(&setup) }
    end
  end

  # Autoload finds files by their names anyway.
  module Autoload
    def eager_autoload = yield
    def autoload_under(_folder) = yield
  end

  # Adds options to the declarations in a with_options block.
  class OptionMerger
    def initialize(target, options)
      @target = target
      @options = options
    end

    def method_missing(name, *arguments, &block)
      own = arguments.extract_options!
      @target.send(name, *arguments, **@options.merge(own), &block)
    end
  end

  class OrderedOptions < Hash
    def method_missing(name, *arguments)
      if name.end_with?("=")
        self[name.to_s.chop.to_sym] = arguments[0]
      elsif name.end_with?("!")
        fetch(name.to_s.chop.to_sym)
      else
        self[name]
      end
    end
  end

  class StringInquirer < String
    def method_missing(name, *)
      return super unless name.end_with?("?")

      self == name.to_s.chop
    end
  end
end
