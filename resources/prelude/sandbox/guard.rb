# Keeps the account of what could not be run. core/ruby/translation.cpp writes the calls to it into the app's code.

# Counts the statements lost, so that a value can tell whether any was lost while it was computed.
$__losses = 0

module Fixtura
  # Stands for what a lost statement would have assigned. Any use of it is lost in turn.
  class Unknown < BasicObject
    def initialize(reason)
      @reason = reason
    end

    def self.is?(object) = self === object # rubocop:disable Style/CaseEquality

    def __reason = @reason
    def method_missing(*) = ::Kernel.raise(::NeedsApp, @reason)

    %i[to_s inspect == != !].each { |name| define_method(name) { |*| method_missing } }
  end

  module Guard
    # A loop whose way out was lost would never end.
    MOST_REPEATS = 1000

    @losses = []
    @numbers = {}
    @repeats = {}

    class << self
      attr_reader :losses, :last_cause

      # Gives the loss's number. Only the reading of a file may lose a statement; elsewhere the error is raised again.
      def record(error, file, statement, line)
        raise error if !Loader.reading? || error.is_a?(FixtureOutput::TooLarge) || error.is_a?(NoMemoryError)

        number = @numbers[[file, statement]] ||= add(error, file, statement)
        repeats = @repeats.fetch(number, 0) + 1
        @repeats[number] = repeats
        raise error if repeats > MOST_REPEATS

        $__losses += 1
        @last_cause = Unknowns.message_of(error)
        @last_cause = "#{@last_cause}, at #{Loader.place(file, line)}" unless @last_cause.include?(", at ")
        number
      end

      def charge(owner, number)
        numbers = own_losses(owner) | [number]
        owner.instance_variable_set(:@__losses, numbers) unless owner.frozen?
      end

      def losses_outside_models
        (0...losses.size).to_a - ActiveRecord::Base.all_models.flat_map { |model| losses_of(model) }
      end

      def own_losses(owner) = owner.instance_variable_get(:@__losses) || []

      # Those of the class itself come first.
      def losses_of(model)
        (model.ancestors + model.singleton_class.ancestors - Class.ancestors).flat_map { |one| own_losses(one) }.uniq
      end

      # Runs the block with a count of its own, so that a loss in a file does not spoil the value that needed the file.
      def apart
        before = [$__losses, @repeats, @last_cause]
        @repeats = {}
        yield
      ensure
        $__losses, @repeats, @last_cause = before
      end

      private

      def add(error, file, statement)
        @losses << {"file" => file, "statement" => statement, "reason" => Unknowns.message_of(error)}
        @losses.size - 1
      end
    end
  end
end

class BasicObject
  def __lost(error, *place)
    number = ::Fixtura::Guard.record(error, *place)
    owner = ::Fixtura::Loader.owner
    if owner
      ::Fixtura::Guard.charge(owner, number)
    else
      ::Fixtura::Loader.lost_outside_classes(number)
      subject = ::Fixtura::Unknowns.subject_of(error)
    end
    # A hook runs while some other class is open, or none, so the model that it acts on is charged too.
    [self, subject].each { |one| ::Fixtura::Guard.charge(one, number) if ::ActiveRecord.model?(one) }
    nil
  end

  # The block assigns the Unknown to what the lost statement would have assigned.
  def __spoil
    yield ::Fixtura::Unknown.new(::Fixtura::Guard.last_cause)
  rescue ::StandardError, ::ScriptError
    nil
  end

  # An unknown value is true like any object, so the reader of a class's spoilt attribute must fail and not give it.
  def __watch(owner, name)
    return unless owner.is_a?(::Module) && owner.singleton_class.method_defined?(name)

    watch = ::Module.new { define_method(name) { |*arguments| __whole($__losses, super(*arguments)) } }
    owner.singleton_class.prepend(watch)
  end

  def __forget(name) = ::Fixtura::Loader.forget(self, name, ::Fixtura::Guard.last_cause)

  # Gives the value, unless it is unknown or something was lost while it was computed.
  # A class that lost a part is still that class, so it passes.
  def __whole(losses_before, value)
    value.__send__(:method_missing) if ::Fixtura::Unknown.is?(value)
    return value if $__losses == losses_before || ::Module === value # rubocop:disable Style/CaseEquality

    ::Kernel.raise ::NeedsApp, ::Fixtura::Guard.last_cause
  end

  # As __whole, for a condition, which must not rest on a setting that was never made.
  def __decided(losses_before, value)
    value.insist_on_set if ::Rails::Settings === value # rubocop:disable Style/CaseEquality
    __whole(losses_before, value)
  end

  # One of the modules after `include`, `extend` or `prepend`.
  def __module(*place, _name)
    yield
  rescue ::StandardError, ::ScriptError => e
    stand_in = ::Module.new
    ::Fixtura::Guard.charge(stand_in, ::Fixtura::Guard.apart { ::Fixtura::Guard.record(e, *place) })
    stand_in
  end

  def __superclass(*place, name)
    yield
  rescue ::StandardError, ::ScriptError => e
    ::ActiveRecord.stand_in_for(name, ::Fixtura::Guard.apart { ::Fixtura::Guard.record(e, *place) })
  end

  # The value of an option that its call may do without.
  def __option(*place, _code)
    ::Fixtura::Guard.apart do
      __whole($__losses, yield)
    rescue ::StandardError, ::ScriptError => e
      ::Fixtura::Guard.record(e, *place)
      ::Fixtura::Unknown.new(::Fixtura::Guard.last_cause)
    end
  end

  # One of the classes after `set_fixture_class`, which takes their names too.
  def __class_name(*, name)
    yield
  rescue ::StandardError, ::ScriptError
    name.delete_prefix("::")
  end
end
