# What Ruby and Active Support give every object, and mruby lacks.

# Raised where only the app's own Rails could give the right answer.
# It is not a StandardError, so that the app's own `rescue` cannot replace that answer with a fallback.
class NeedsApp < ScriptError
  # The object that lacks a method, when a missing method is the cause.
  attr_accessor :subject

  def self.about(subject, message) = new(message).tap { |error| error.subject = subject }
end

class LoadError < ScriptError; end

# The sandbox's own parts live here, where no class of an app can have the same name.
module Fixtura; end

# What `self` is at the top of a project file.
Fixtura::TOP = self

$LOAD_PATH = $: = []
$VERBOSE = nil

class Object
  alias public_send send

  # Defined here so that evaluated code sees the top level as its scope.
  # That code sees these parameters too, hence their unlikely names.
  def __evaluate(__code, __file) # rubocop:disable Lint/UnderscorePrefixedVariableName
    eval(__code, nil, __file, 1) # rubocop:disable Security/Eval
  end

  def blank?
    respond_to?(:empty?) ? empty? : !self
  end

  def presence
    self if present?
  end

  def present? = !blank?
  def in?(collection) = collection.include?(self)
  def deep_dup = dup
  def to_param = to_s
  def to_query(key) = "#{CGI.escape(key.to_param)}=#{CGI.escape(to_param.to_s)}"
  def acts_like?(kind) = respond_to?("acts_like_#{kind}?")

  def try(name = nil, *arguments, &block)
    return block.call(self) unless name
    return send(name, *arguments, &block) if respond_to?(name)

    # A method that is missing here may well be there in the app.
    owner = is_a?(Module) ? self : self.class
    raise NeedsApp, "the sandbox cannot tell whether #{owner} has `#{name}`"
  end
  alias try! try

  # Finds the target of `delegate`, which names a method, an instance variable or a constant.
  def __delegate(target)
    return target if target.is_a?(Module)
    return instance_variable_get(target) if target.start_with?("@")
    return send(target) unless target.match?(/\A[A-Z]/)

    scope = is_a?(Module) ? self : self.class
    scope.const_get(target)
  end

  def silence_warnings = yield
  def using(_refinement) = raise(NeedsApp, "mruby has no refinements")

  def puts(*) = nil
  alias print puts
  alias warn puts
  def p(value = nil) = value
  alias pp p

  %i[system exec spawn fork ` open sleep exit abort].each do |name|
    define_method(name) { |*| raise NeedsApp, "`#{name}` is not available in the sandbox" }
  end
end

class NilClass
  def try(*) = nil
  def try!(*) = nil
  def to_param = nil
end

class Method
  # mruby's Hash yields a pair as one array, where Ruby's gives such a block the key and the value.
  def to_proc
    proc do |*arguments, &block|
      arguments = Array.wrap(arguments[0]) if arity > 1 && arguments.size == 1
      call(*arguments, &block)
    end
  end
end

class Symbol
  %i[start_with? end_with? =~ match? [] succ].each do |name|
    define_method(name) { |*arguments| to_s.send(name, *arguments) }
  end
end

module Socket
  def self.gethostname = Native.ask("hostname", nil)
end

module Singleton
  def self.included(base) = base.define_singleton_method(:instance) { @instance ||= new }
end

module Forwardable
  def def_delegators(target, *names) = names.each { |name| def_delegator(target, name) }

  def def_delegator(target, name, own_name = name)
    define_method(own_name) { |*arguments, &block| __delegate(target).send(name, *arguments, &block) }
  end
end

class Mutex
  def synchronize = yield
end

class OpenStruct
  def initialize(fields = {})
    @fields = fields.symbolize_keys
  end

  def to_h = @fields
  def [](name) = @fields[name.to_sym]

  def method_missing(name, value = nil)
    return @fields[name] unless name.end_with?("=")

    @fields[name.to_s.chop.to_sym] = value
  end
end
