# The sandbox's own parts live in this module, where no class of an app can have the same name.
module Fixtura
  # Loads Ruby's libraries and the prelude, from the bytecode that scripts/assemble_ruby.rb made of them.
  # A file that has changed since then, as by an update of the system, is compiled from its source.
  # A feature is a file's path below its folder of the load path, and is all the path that bytecode knows of its file.
  module Library
    Compiled = Struct.new(:folder_number, :source_size, :source_time, :offset, :code_size)

    # These would boot or test an app, or load its constants, all of which the prelude does in their place.
    REPLACED = %r{\A(bundler|rubygems\.rb|debug|irb|active_support/(test|dependencies\.rb)|active_\w+/railtie)}
    BUILT_IN = %w[complex enumerator fiber rational].freeze
    # Marks the path of an `autoload` that loads a deferred library.
    DEFERRED = "deferred:".freeze
    NATIVE_EXTENSION = RUBY_PLATFORM.include?("darwin") ? ".bundle" : ".so"

    @features = {}
    @deferred = {}
    @substitutes = {}

    class << self
      def open(bytecode_path, folders)
        @folders = folders
        $LOAD_PATH.replace(folders)
        @bytecode = File.open(bytecode_path, "rb")
        header = @bytecode.read(@bytecode.read(4).unpack1("N"))
        ruby, index = Marshal.load(header) # rubocop:disable Security/MarshalLoad
        @is_outdated = ruby != RUBY_DESCRIPTION
        @index = @is_outdated ? {} : index
        @code_start = @bytecode.pos
        $LOADED_FEATURES.each { |path| @features[feature_of(path)] = true }
      end

      # From now on `require name` does nothing, and the library is loaded when one of its constants is first used.
      def defer(name, constant)
        @deferred[name] = constant
        Object.autoload(constant, DEFERRED + name)
      end

      # From now on `require name` does nothing.
      def skip(name) = @deferred.store(name, nil)

      # From now on `require name` loads that feature.
      def substitute(name, feature) = @substitutes.store(name, feature)

      # As Ruby's `require`, but nil if no library has the file.
      def require(name)
        return load_deferred(name.delete_prefix(DEFERRED)) if name.start_with?(DEFERRED)
        return false if @deferred.key?(name)
        return load_feature(@substitutes[name]) if @substitutes.key?(name)

        # A part of a library may rely on the rest.
        whole = @deferred[name[%r{\A[^/]+}]]
        Object.const_get(whole) if whole && Object.autoload?(whole)
        load_feature(feature_of(name))
      end

      def require_beside(path, name)
        feature = File.expand_path(name, "/#{File.dirname(feature_of(path))}").delete_prefix("/")
        is_loaded = load_feature(feature)
        is_loaded.nil? ? fail_to_load(feature) : is_loaded
      end

      # Libraries tell by the error's path whether an optional part is missing.
      def fail_to_load(name)
        error = LoadError.new("cannot load such file -- #{name}")
        error.instance_variable_set(:@path, name)
        raise error
      end

      # Whether code with this path is a library's, and neither the project's nor the prelude's.
      def owns?(path)
        feature = feature_of(path)
        !feature.start_with?("/", "(", "<", "fixtura/")
      end

      def feature_of(path)
        folder = @folders.find { |one| path.start_with?("#{one}/") } if path.start_with?("/")
        folder ? path.delete_prefix("#{folder}/") : path
      end

      def provides?(name) = !find(name).nil?

      private

      def load_deferred(name)
        @deferred.delete(name)
        Native.provide(DEFERRED + name)
        load_feature(name)
        true
      end

      def load_feature(name)
        return false if @features[name] || @features["#{name}.rb"] || BUILT_IN.include?(name)

        feature, path = find(name)
        return unless feature
        return false if @features[feature] || feature.match?(REPLACED)

        run(feature, path)
        # A file of the same name in libraries/ fits the library to the sandbox.
        adapter = feature.end_with?(".rb") ? feature : "native/#{feature.delete_suffix(NATIVE_EXTENSION)}.rb"
        load_feature("fixtura/libraries/#{adapter}") if adapters.include?(adapter)
        true
      end

      def adapters = @adapters ||= Dir.glob("**/*.rb", base: "#{@folders.first}/fixtura/libraries")

      def find(name)
        candidates = case File.extname(name)
                     when ".rb" then [name]
                     when ".so" then [name.delete_suffix(".so") + NATIVE_EXTENSION]
                     else ["#{name}.rb", name + NATIVE_EXTENSION]
                     end
        known = candidates.find { |feature| @index.key?(feature) }
        return [known, "#{@folders[@index[known].first]}/#{known}"] if known
        # Apps require many gems that are not here. Only an updated library can need a file that the index lacks.
        return if !@is_outdated || name.start_with?("/", ".")

        paths = candidates.product(@folders).map { |feature, folder| [feature, "#{folder}/#{feature}"] }
        paths.find { |_feature, path| File.file?(path) }
      end

      def run(feature, path)
        @features[feature] = true
        return require_natively(path) unless feature.end_with?(".rb")

        Native.provide(feature)
        code_of(feature, path).eval
      rescue Exception # rubocop:disable Lint/RescueException
        @features.delete(feature)
        raise
      ensure
        # What a library looks for as it loads is no concern of the code that needed it.
        Native.take_refusal
      end

      def code_of(feature, path)
        compiled = Compiled.new(*@index[feature])
        return RubyVM::InstructionSequence.compile_file(path) unless compiled.offset

        source = File::Stat.new(path)
        if source.size != compiled.source_size || source.mtime.to_i != compiled.source_time
          @is_outdated = true
          return RubyVM::InstructionSequence.compile_file(path)
        end
        RubyVM::InstructionSequence.load_from_binary(@bytecode.pread(compiled.code_size, @code_start + compiled.offset))
      end
    end
  end
end

module Kernel
  alias require_natively require

  def require(name)
    is_loaded = Fixtura::Library.require(name.to_s)
    is_loaded.nil? ? Fixtura::Library.fail_to_load(name.to_s) : is_loaded
  end

  def require_relative(name) = Fixtura::Library.require_beside(caller_locations(1, 1).first.path, name)
  private :require, :require_relative, :require_natively
end
