module Fixtura
  # Reads the project's Ruby files, which the parent has translated so that a statement is lost alone.
  module Loader
    # `owners` are the classes and modules that are open, with nil for one that is about to be.
    Reading = Struct.new(:path, :owners, :losses)

    @readings = []
    @loaded = {}
    @failures = {}
    @load_path = []

    class << self
      # The project's code takes this for $LOAD_PATH, so that Ruby's own holds only libraries.
      attr_reader :load_path

      def reading? = !@readings.empty?
      def current_path = @readings.last&.path
      def loaded?(path) = @loaded.key?(path)
      def owner = @readings.last&.owners&.last
      def place(file, line) = "#{file.delete_prefix("#{Rails.root}/").split("#").first}:#{line}"
      def lost_outside_classes(number) = @readings.last.losses << number

      # The numbers of the losses outside the file's classes, such as that of a whole class.
      def failures_of(path) = @failures.fetch(File.expand_path(path), [])

      def load(path)
        path = File.expand_path(path)
        return false if @loaded[path]

        @loaded[path] = true
        Autoload.withdraw(path)
        reading(path) do |current|
          @failures[path] = current.losses
          compile(path).eval
        end
        true
      end

      # Runs the block as the reading of a file. An error in it becomes a loss, and is not raised.
      def reading(path)
        Guard.apart do
          @readings << Reading.new(path, [], [])
          yield @readings.last
        rescue StandardError, ScriptError, SystemStackError => e
          lost_outside_classes(Guard.record(e, path, -1, 1))
        ensure
          @readings.pop
          Channel.tell("reading" => current_path) if reading?
        end
      end

      # As Ruby's `require`, but nil if the project has no such file.
      def require(name)
        if name.start_with?(Autoload::FOLDER)
          Autoload.make_folder_module(name)
          return true
        end

        candidates = name.start_with?("/", "./") ? [name] : load_path.map { |folder| File.expand_path(name, folder) }
        path = Channel.ask("first_file", candidates.map { |one| one.end_with?(".rb") ? one : "#{one}.rb" })
        return unless path
        # These boot the app, and Boot does that in their place.
        return false if path.match?(%r{/config/(boot|environment|application)\.rb\z})

        Native.provide(name) unless loaded?(path)
        load(path)
      end

      # To reopen a class is to load it first.
      def opening(scope, name)
        @readings.last&.owners&.push(nil)
        scope = Object if !scope.is_a?(Module) || name.start_with?("::")
        name.delete_prefix("::").split("::").each do |part|
          break unless Constants.load_in(scope, part, folders: false)

          scope = scope.const_get(part, false)
          break unless scope.is_a?(Module)
        end
      end

      def opened(scope)
        Autoload.notice_namespace(scope)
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

      # After a syntax error it tries again without the statement on that line.
      def compile(path)
        unparsable_line = 0
        begin
          RubyVM::InstructionSequence.compile(Channel.ask("code", [path, unparsable_line]), path, path)
        rescue SyntaxError => e
          unparsable_line = e.message[/#{Regexp.escape(path)}:(\d+)/, 1] or raise
          retry
        end
      end
    end

    # The project's files are read by the Loader, and the libraries' by the Library. A file that neither has may be a
    # gem's, so the project's code goes on without it.
    module Requiring
      private

      def require(name)
        name = File.path(name)
        return super if name.start_with?(Library::DEFERRED)

        # An `autoload` of the project may be set off by a library's code, and the other way round.
        is_from_project = Fixtura.called_by_project?
        sources = is_from_project ? [Loader, Library] : [Library, Loader]
        sources.each do |source|
          is_loaded = source.require(name)
          return is_loaded unless is_loaded.nil?
        end
        Library.fail_to_load(name) unless is_from_project
        Sandbox.lacks_library = true if Sandbox.output && !Loader.reading?
        false
      end
      alias require_dependency require

      def require_relative(name)
        path = caller_locations(1, 1).first.path
        return Library.require_beside(path, name) if Library.owns?(path)

        path = Loader.current_path || Sandbox.template_path unless path.start_with?("/")
        Loader.require(File.expand_path(name, File.dirname(path))) || false
      end

      def load(path, *) = Channel.ask("first_file", [path.to_s]) ? Loader.load(path.to_s) : Library.fail_to_load(path)
    end
  end
end
