# Answers the parent's requests.
module Sandbox
  SETTING = /^\s*(config\.[\w.]+\s*=[^=~].*)$/
  TIME_FORMAT = /^\s*((?:Time|Date)::DATE_FORMATS\b.*)$/

  @primary_keys = {}
  @memory = {}
  @recalled = {}

  class << self
    attr_reader :now, :output, :primary_keys

    def handle(request) = send("do_#{request.fetch("do")}", request)

    def do_start(request)
      Rails.root = Pathname.new(request["root"])
      @now = Time.make(request["seconds"], request["nanoseconds"], Clock::UTC)
      ENV["RAILS_ENV"] = request["environment"]
      request["inflections"].each { |path| Loader.load(path) }
      {}
    end

    def do_schema(request)
      ActiveRecord::Schema.calls = []
      TOP.__evaluate(request["code"], request["file"])
      {"calls" => ActiveRecord::Schema.calls}
    rescue StandardError, ScriptError => e
      {"error" => describe_error(e, request)}
    end

    def do_boot(request)
      @primary_keys = request["primary_keys"]
      Loader.register(request["autoload"])
      Loader.preload(request["sources"])
      request["settings"].each { |path| read_settings(path) }
      apply_settings
      request["engines"].each { |path| isolate_engine(path) }
      (request["patches"] + request["helpers"]).each { |path| Loader.load(path) }
      unreadable = request["models"].filter_map { |relative| load_model(relative.delete_suffix(".rb").camelize) }.to_h
      facts = FixtureFacts.of_app(ActiveRecord::Base.descendants, Rails.config.active_record.encryption[:encrypt_fixtures])
      facts["unreadable"].merge!(unreadable)
      facts.merge("inflections" => ActiveSupport::Inflector.rules, "gaps" => Loader.gaps)
    end

    def do_render(request)
      @output = FixtureOutput.new(request["most_bytes"])
      @recalled = {}
      @file = request["file"]
      zone = Time.zone
      path = File.expand_path(@file)
      template = TOP.__evaluate("proc{#{Loader.adapt(request["code"], path)}}", path)
      @output.context.instance_eval(&template)
      @output.reply
    rescue Exception => e # rubocop:disable Lint/RescueException
      {"error" => describe_error(e, request).merge("segment" => @output.segment)}
    ensure
      Time.zone = zone
    end

    def old_spelling(name) = @output&.old_spelling(name)

    # The nth call with this key in a file gives what it gave when the file was last rendered.
    def remember(key)
      count = @recalled[key] = (@recalled[key] || 0) + 1
      @memory[[@file, key, count]] ||= yield
    end

    def explain(error)
      message = error.message
      return {"kind" => "limit"} if error.is_a?(FixtureOutput::TooLarge)

      outside = error.is_a?(NeedsApp) || message.start_with?("uninitialized constant", "integer overflow")
      {"kind" => outside ? "needs-app" : "erb", "message" => message}
    end

    private

    def describe_error(error, request)
      line, problem = Native.syntax_error(request["code"]) if error.is_a?(SyntaxError)
      return {"kind" => "syntax", "line" => line, "message" => problem} if problem

      frame = (error.backtrace || []).find { |one| one.include?("#{request["file"]}:") }
      explain(error).merge("line" => frame.to_s[/:(\d+)/, 1].to_i)
    end

    # These files set up a whole app, so only their one-line settings are run.
    def read_settings(path)
      code = File.read(path)
      (code.scan(SETTING) + code.scan(TIME_FORMAT)).flatten.each do |line|
        TOP.__evaluate("config = Rails.config; #{line}", path) unless Native.syntax_error(line)
      rescue StandardError, ScriptError
        next
      end
    end

    def apply_settings
      Time.zone = Rails.config[:time_zone] if Rails.config[:time_zone] && Time.find_zone(Rails.config[:time_zone])
      ActiveRecord.default_timezone = Rails.config.active_record[:default_timezone]
      %i[table_name_prefix table_name_suffix pluralize_table_names record_timestamps].each do |name|
        value = Rails.config.active_record[name]
        ActiveRecord::Base.send("#{name}=", value) unless value.nil?
      end
    end

    def isolate_engine(path)
      name = File.read(path)[/^\s*isolate_namespace[ (]+:*([\w:]+)/, 1] or return
      scope = name.split("::").inject(Object) do |outer, part|
        Loader.autoload_in(outer, part) ? outer.const_get(part) : outer.const_set(part, Module.new)
      end
      prefix = "#{name.underscore.tr("/", "_")}_"
      scope.define_singleton_method(:table_name_prefix) { prefix } unless scope.respond_to?(:table_name_prefix)
    end

    # Gives the name and the reason if the class cannot be had.
    def load_model(name)
      name.constantize
      nil
    rescue StandardError, ScriptError => e
      Loader.load(Loader.file_of(name)) if Loader.file_of(name)
      [name, Loader.failures[File.expand_path(Loader.file_of(name).to_s)] || e.message]
    end
  end
end

class Object
  # A class, unlike a string or a number, may well have the method in the real app.
  def method_missing(name, *)
    raise NeedsApp, "#{self}.#{name} is not known here" if is_a?(Module)

    owner = if self.class.name
              " for #{nil? ? "nil" : self.class}"
            else
              ""
            end
    raise NoMethodError.new("undefined method '#{name}'#{owner}", name)
  end
end

class FixtureOutput
  def explain(error) = Sandbox.explain(error)
end
