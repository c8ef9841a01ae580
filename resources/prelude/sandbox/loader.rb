module Fixtura
  # Reads the project's Ruby files, which the parent has translated so that a statement is lost alone.
  module Loader
    # `owners` are the classes and modules that are open, with nil for one that is about to be.
    Reading = Struct.new(:path, :owners, :losses)

    @readings = []
    @loaded = {}
    @failures = {}

    class << self
      def reading? = !@readings.empty?
      def current_path = @readings.last&.path
      def owner = @readings.last&.owners&.last
      def place(file, line) = "#{file.delete_prefix("#{Rails.root}/").split("#").first}:#{line}"
      def lost_outside_classes(number) = @readings.last.losses << number

      # The numbers of the losses outside the file's classes, such as that of a whole class.
      def failures_of(path) = @failures.fetch(File.expand_path(path), [])

      def load(path)
        path = File.expand_path(path)
        return false if @loaded[path]

        @loaded[path] = true
        reading(path) do |current|
          @failures[path] = current.losses
          evaluate(path) { |code| TOP.__evaluate(code, path) }
        end
        true
      end

      # Runs the block as the reading of a file. An error in it becomes a loss, and is not raised.
      def reading(path)
        Guard.apart do
          @readings << Reading.new(path, [], [])
          Native.tell_reading(path)
          yield @readings.last
        rescue StandardError, ScriptError, SystemStackError => e
          lost_outside_classes(Guard.record(e, path, -1, 1))
        ensure
          @readings.pop
          Native.tell_reading(current_path)
        end
      end

      # Turns the string given to class_eval and its kin into a block.
      def compile(source, file = nil, line = 1)
        path = Native.ask("text", [source, file || current_path || Sandbox.template_path, line])
        evaluate(path) { |code| TOP.__evaluate("proc{#{code}\n}", path) }
      end

      def require(name)
        candidates = name.start_with?("/") ? [name] : load_path.map { |folder| "#{folder}/#{name}" }
        candidates = candidates.map { |one| one.end_with?(".rb") ? one : "#{one}.rb" }
        path = Native.ask("first_file", candidates)
        # These boot the app, and Boot does that in their place.
        return false if path.nil? || path.match?(%r{/config/(boot|environment|application)\.rb\z})

        load(path)
      end

      def require_relative(name)
        self.require(File.expand_path(name, File.dirname(current_path || Sandbox.template_path)))
      end

      # To reopen a class is to load it first.
      def opening(scope, name)
        @readings.last&.owners&.push(nil)
        scope = Object if !scope.is_a?(Module) || name.start_with?("::")
        name.delete_prefix("::").split("::").each do |part|
          break unless Constants.load_in(scope, part, folders: false)

          scope = scope.const_get(part)
        end
      end

      def opened(scope)
        current = @readings.last
        return unless current

        current.owners[-1] = scope
        Boot.notice_class(scope)
      end

      # The translation leaves out a model's instance methods. If the class is no model after all, `new` must fail.
      def opened_model(scope)
        opened(scope)
        return if ActiveRecord.model?(scope)

        scope.define_singleton_method(:new) { |*| raise NeedsApp, "the sandbox makes no #{scope.name}" }
      end

      def closed = @readings.last&.owners&.pop

      def forget(scope, name, cause)
        scope = owner || Object unless scope.is_a?(Module)
        Constants.forget(scope, name, cause)
      end

      private

      def load_path = $LOAD_PATH.map { |folder| File.expand_path(folder) }

      # Yields the file's translation. After a syntax error it tries again without the statement on that line.
      def evaluate(path)
        code = Native.ask("code", path)
        begin
          yield code
        rescue SyntaxError => e
          line, = Native.syntax_error(code)
          raise e unless line

          code = Native.ask("code_without", [path, line])
          retry
        end
      end
    end
  end
end

class Object
  def require(name) = Fixtura::Loader.require(name.to_s)
  def require_relative(name) = Fixtura::Loader.require_relative(name.to_s)
  def require_dependency(name) = Fixtura::Loader.require(name.to_s)
  def load(path, *) = Fixtura::Loader.load(path.to_s)
  def autoload(name, path = nil) = Object.autoload(name, path)
end

class Module
  alias eval_block class_eval

  def class_eval(*source, &block)
    block ||= Fixtura::Loader.compile(*source)
    eval_block(&block)
  end
  alias module_eval class_eval

  # Without a path it is Active Support's `autoload`. That finds the file by the name, as Fixtura::Autoload does anyway.
  def autoload(name, path = nil)
    return unless path

    candidates = ["", *$LOAD_PATH].map { |folder| File.expand_path("#{path.to_s.delete_suffix(".rb")}.rb", folder) }
    found = Native.ask("first_file", candidates)
    Fixtura::Autoload.declare(Fixtura::Constants.full_name(self, name), found) if found
  end
end
