module Fixtura
  # Answers the parent's requests.
  module Sandbox
    @described = 0
    @before_rendering = []

    class << self
      attr_reader :output, :template_path
      # Whether the template has required a library that is not here.
      attr_accessor :lacks_library

      # These wait until the libraries are loaded, which they would only slow down.
      def install_hooks
        ENV.singleton_class.prepend(Environment)
        Kernel.prepend(Loader::Requiring)
        Module.prepend(Constants::Hooks)
      end

      # It leaves by exit!, since the wall would stop Ruby's usual ending and the app's `at_exit` blocks are not wanted.
      def serve
        while (request = Channel.receive)
          Channel.tell(answer(request))
        end
        exit!(0)
      rescue NoMemoryError
        exit!(Native::OUT_OF_MEMORY)
      ensure
        $stderr = STDERR
      end

      def before_rendering(&reset) = @before_rendering << reset

      # A request's "do" names one of the methods from here to do_render.
      def do_start(request)
        Rails.root = Pathname.new(request["root"])
        Clock.now = Time.at(request["seconds"], request["nanoseconds"], :nanosecond)
        ENV["RAILS_ENV"] = request["environment"]
        {}
      end

      def do_configure(request)
        Boot.configure(request)
        {"schema_format" => ActiveRecord.schema_format.to_s}
      end

      def do_databases(request)
        ActiveRecord::Connection.adapter = request["adapter"]
        ActiveRecord::DatabaseConfigurations.adopt(request["sections"], request["unknown"])
        {}
      end

      def do_database_variables(request)
        {"variables" => Environment.matching(/DATABASE_URL\z|\APG[A-Z]+\z/, request["unknown"])}
      end

      # A schema is long and seldom fails, so only then is it read a statement at a time.
      def do_schema(request)
        ActiveRecord::Schema.calls = []
        begin
          RubyVM::InstructionSequence.compile(request["code"], File.expand_path(request["file"])).eval
          {"calls" => ActiveRecord::Schema.calls}
        rescue StandardError, ScriptError => e
          raise unless Unknowns.needs_app?(e)

          ActiveRecord::Schema.calls = []
          before = Guard.losses.size
          Loader.load(request["file"])
          {"calls" => ActiveRecord::Schema.calls, "losses" => Guard.losses.drop(before)}
        end
      rescue StandardError, ScriptError => e
        {"error" => describe_error(e, request)}
      end

      def do_boot(request)
        ActiveRecord::Connection.primary_keys = request["primary_keys"]
        Boot.start(request)
        describe.merge("inflections" => Rails::Inflections.rules, "patches" => FixturePatches.found,
                       "applies_id_patch" => FixturePatches.ids_applied?,
                       "settings" => Rails.facts, "app_losses" => Guard.losses_outside_models,
                       "missing_zone" => Clock.missing_zone, "base_class" => ActiveRecord::Base.connection_facts)
      end

      # Loads the classes that fixtures name, and describes the models that this adds.
      def do_look_up(request)
        failures = request["names"].to_h { |name| [name, look_up(name)] }.compact
        describe.merge("failures" => failures)
      end

      def do_answer(request)
        {"answers" => request["questions"].map { |kind, *about| Answers.public_send(kind, *about) }}
      rescue StandardError, ScriptError => e
        {"error" => Unknowns.message_of(e)}
      end

      def do_render(request)
        @template_path = File.expand_path(request["file"])
        Versions.adopt unless Versions.adopted?
        # No file depends on those that were rendered before it.
        srand
        @lacks_library = false
        @before_rendering.each(&:call)
        @output = FixtureOutput.new(request["most_bytes"])
        Clock.keeping_zone { @output.run(request["code"], @template_path) }
        @output.reply
      rescue NoMemoryError
        raise
      rescue Exception => e # rubocop:disable Lint/RescueException
        {"error" => describe_error(e, request).merge("segment" => @output.segment)}
      ensure
        @output = nil
      end

      def old_spelling(name) = @output&.old_spelling(name)

      def explain(error)
        return {"kind" => "limit"} if error.is_a?(FixtureOutput::TooLarge)

        message = FixtureOutput.utf8(Unknowns.message_of(error))
        {"kind" => Unknowns.needs_app?(error) ? "needs-app" : "erb", "message" => message}
      end

      private

      # A rendering is plain already, and may be large.
      def answer(request)
        reply = send("do_#{request.fetch("do")}", request)
        request["do"] == "render" ? reply : Channel.plain(reply)
      rescue StandardError, ScriptError, SystemStackError, SystemExit => e
        Channel.plain("fatal" => "#{e.class}: #{Unknowns.message_of(e)}")
      end

      def describe
        Channel.tell("reading" => "")
        models = []
        encrypts = ActiveRecord::Encryption.fixtures_may_be_encrypted?
        # To describe an association is to load its class, which may be another model.
        while @described < ActiveRecord::Base.all_models.size
          model = ActiveRecord::Base.all_models[@described]
          @described += 1
          models << FixtureFacts.of_model(model, encrypts).merge(model.provenance) if FixtureFacts.concrete?(model)
        end
        FixtureFacts.of_app([], encrypts).merge("models" => models, "losses" => Guard.losses,
                                                "encrypts_fixtures" => encrypts)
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
        place = /#{Regexp.escape(request["file"])}:(\d+)/
        if error.is_a?(SyntaxError) && error.message =~ /#{place}: (.*)/
          return {"kind" => "syntax", "line" => Regexp.last_match(1).to_i, "message" => Regexp.last_match(2).scrub}
        end

        explain(error).merge("line" => Array(error.backtrace).join("\n")[place, 1].to_i)
      end
    end
  end
end

class FixtureOutput
  def explain(error) = Fixtura::Sandbox.explain(error)
end
