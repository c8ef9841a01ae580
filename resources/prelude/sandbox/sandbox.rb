module Fixtura
  # Answers the parent's requests.
  module Sandbox
    @described = 0

    class << self
      attr_reader :now, :output, :template_path

      def handle(request) = send("do_#{request.fetch("do")}", request)

      def do_start(request)
        Rails.root = Pathname.new(request["root"])
        @now = Time.make(request["seconds"], request["nanoseconds"], Clock::UTC)
        ENV["RAILS_ENV"] = request["environment"]
        {}
      end

      def do_configure(request)
        Boot.configure(request)
        {}
      end

      # A schema is long and seldom fails, so only then is it read a statement at a time.
      def do_schema(request)
        ActiveRecord::Schema.calls = []
        TOP.__evaluate(request["code"], File.expand_path(request["file"]))
        {"calls" => ActiveRecord::Schema.calls}
      rescue NeedsApp
        ActiveRecord::Schema.calls = []
        before = Guard.losses.size
        Loader.load(request["file"])
        {"calls" => ActiveRecord::Schema.calls, "losses" => Guard.losses.drop(before)}
      rescue StandardError, ScriptError => e
        {"error" => describe_error(e, request)}
      end

      def do_boot(request)
        ActiveRecord::Connection.primary_keys = request["primary_keys"]
        Boot.start(request)
        describe.merge("inflections" => ActiveSupport::Inflector.rules, "patches" => FixturePatches.found,
                       "settings" => Rails.facts, "app_losses" => Guard.losses_outside_models,
                       "missing_zone" => Boot.missing_zone)
      end

      # Loads the classes that fixtures name, and describes the models that this adds.
      def do_look_up(request)
        failures = request["names"].to_h { |name| [name, look_up(name)] }.compact
        describe.merge("failures" => failures)
      end

      def do_render(request)
        @output = FixtureOutput.new(request["most_bytes"])
        @template_path = File.expand_path(request["file"])
        zone = Time.instance_variable_get(:@zone)
        Random.unseed
        template = TOP.__evaluate("proc{#{request["code"]}}", @template_path)
        @output.context.instance_eval(&template)
        @output.reply
      rescue Exception => e # rubocop:disable Lint/RescueException
        {"error" => describe_error(e, request).merge("segment" => @output.segment)}
      ensure
        Time.instance_variable_set(:@zone, zone)
      end

      def old_spelling(name) = @output&.old_spelling(name)

      def explain(error)
        message = error.message
        return {"kind" => "limit"} if error.is_a?(FixtureOutput::TooLarge)

        overflows = message.start_with?("integer overflow")
        outside = error.is_a?(NeedsApp) || overflows || message.start_with?("uninitialized constant")
        {"kind" => outside ? "needs-app" : "erb", "message" => message, "overflows" => overflows}
      end

      private

      def describe
        models = []
        encrypts = Rails.configuration.known(:active_record, :encryption, :encrypt_fixtures)
        # To describe an association is to load its class, which may be another model.
        while @described < ActiveRecord::Base.all_models.size
          model = ActiveRecord::Base.all_models[@described]
          @described += 1
          models << FixtureFacts.of_model(model, encrypts).merge(model.provenance) if FixtureFacts.concrete?(model)
        end
        FixtureFacts.of_app([], encrypts).merge("models" => models, "losses" => Guard.losses)
      end

      # Gives the number of the loss that keeps the class from being known, if there is one.
      def look_up(name)
        name.constantize
        nil
      rescue StandardError, ScriptError
        path = Autoload.file_of(name)
        return unless path

        Loader.load(path)
        Loader.failures_of(path).last
      end

      def describe_error(error, request)
        line, problem = Native.syntax_error(request["code"]) if error.is_a?(SyntaxError)
        return {"kind" => "syntax", "line" => line, "message" => problem} if problem

        frame = (error.backtrace || []).find { |one| one.include?("#{request["file"]}:") }
        explain(error).merge("line" => frame.to_s[/:(\d+)/, 1].to_i)
      end
    end
  end
end

class Object
  def method_missing(name, *)
    raise NeedsApp.about(self, "#{self}.#{name} is not known here") if is_a?(Module)

    message = "undefined method '#{name}'"
    receiver = nil? ? "nil" : self.class
    message += " for #{receiver}" if self.class.name
    raise NeedsApp.about(self, message) if __may_have_more_methods?

    raise NoMethodError.new(message, name)
  end

  # A gem may add methods to any kind of value, and a lost statement may have added some to this class.
  def __may_have_more_methods?
    return false if nil?
    return true unless Fixtura::Guard.losses_of(self.class).empty?

    !self.class.name.nil? && !Fixtura::Gems.namespaces.empty?
  end
end

class FixtureOutput
  def explain(error) = Fixtura::Sandbox.explain(error)
end
