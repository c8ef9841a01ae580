# Loads the project's Ruby files on demand, by Zeitwerk's naming, a statement at a time.
module Loader
  # The statements whose loss would change a model's rows.
  DECLARATION = /\A(?:enum|belongs_to|delegated_type|has_and_belongs_to_many|self\.(?:table_name|primary_key|inheritance_column))\b/

  @files = {}
  @folders = {}
  @sources = {}
  @loaded = {}
  @stack = []
  @gaps = []
  @failures = {}

  class << self
    attr_reader :gaps, :failures

    # Takes [path, path below its autoload root] for each file.
    def register(files)
      files.each do |path, relative|
        names = relative.delete_suffix(".rb").camelize.split("::")
        @files[names.join("::")] ||= path
        (1...names.size).each { |count| (@folders[names.first(count).join("::")] ||= []) << names[count] }
      end
    end

    # Takes the texts of some files by their paths, which spares asking for them.
    def preload(sources) = sources.each { |path, code| @sources["#{Rails.root}/#{path}"] = code }

    def file_of(name) = @files[name]
    def known?(name) = @files.key?(name) || @folders.key?(name)

    def load(path)
      path = File.expand_path(path)
      return false if @loaded[path]

      @loaded[path] = true
      code = @sources.delete(path) || File.read(path)
      run(Native.guard_statements(adapt(code, path), path.include?("/app/models/")), path)
      true
    end

    def run(code, path)
      @stack << path
      TOP.__evaluate(code, path)
    rescue SyntaxError => e
      skipped(Object, e, "class")
    ensure
      @stack.pop
    end

    # mruby has neither `__dir__` nor `defined?`.
    def adapt(code, path)
      code = code.gsub("__dir__") { File.dirname(path).inspect } if code.include?("__dir__")
      code.include?("defined?") ? code.gsub(/(?<![\w.:])defined\?[( ]([\w:.]+)\)?(?<=\))/, '__defined{\1}') : code
    end

    def require(name)
      candidates = name.start_with?("/") ? [name] : %w[lib test spec].map { |folder| "#{Rails.root}/#{folder}/#{name}" }
      path = candidates.map { |one| one.end_with?(".rb") ? one : "#{one}.rb" }.find { |one| File.file?(one) }
      path && !path.include?("/config/") ? load(path) : false
    end

    def require_relative(name) = self.require(File.expand_path(name, File.dirname(@stack.last || "#{Rails.root}/.")))

    def skipped(scope, error, code)
      @failures[@stack.last] ||= error.message if code.start_with?("class")
      return unless scope.respond_to?(:reflections) && DECLARATION.match?(code)

      @gaps << {"model" => scope.name, "file" => @stack.last, "code" => code, "message" => error.message}
    end

    # To reopen a class is to load it first.
    def opening(scope, name)
      scope = Object unless scope.is_a?(Module)
      name.split("::").reject(&:empty?).each do |part|
        break unless autoload_in(scope, part, folders: false)

        scope = scope.const_get(part)
      end
    end

    # A nested constant that is not loaded yet must not lose to a top-level one of the same name.
    def opened(scope)
      (@folders[scope.name] || []).each do |child|
        autoload_in(scope, child) if known?(child) || Object.const_defined?(child)
      end
    rescue NameError
      nil
    end

    def owns?(scope, name) = scope.const_defined?(name, false) && (scope == Object || scope.constants.include?(name.to_sym))

    def autoload_in(scope, name, folders: true)
      return true if owns?(scope, name)

      full_name = scope == Object ? name.to_s : "#{scope.name}::#{name}"
      if @files[full_name]
        load(@files[full_name])
      elsif folders && @folders[full_name]
        scope.const_set(name, Module.new)
      end
      owns?(scope, name)
    end

    def constant(path)
      scope = Object
      path.split("::").each { |name| scope = constant_in(scope, name) unless name.empty? }
      scope
    end

    def constant_in(scope, name)
      return scope.const_get(name) if autoload_in(scope, name)

      owner = scope.ancestors.find { |one| one.name && one != Object && autoload_in(one, name) }
      owner ? owner.const_get(name) : raise(NameError, "uninitialized constant #{"#{scope}::" if scope != Object}#{name}")
    end

    def missing(scope, name)
      scope = scope.to_s[/\A#<Class:([\w:]+)>\z/, 1]&.constantize || Object unless scope.name
      scopes = [scope, *scope.module_parents[0..-2], *scope.ancestors.select(&:name), Object]
      owner = scopes.find { |one| autoload_in(one, name) }
      owner ? owner.const_get(name) : raise(NameError, "uninitialized constant #{name}")
    end
  end
end

class Module
  def const_missing(name) = Loader.missing(self, name)
end

class Object
  def require(name) = Loader.require(name.to_s)
  def require_relative(name) = Loader.require_relative(name.to_s)
  def require_dependency(_name) = true
end
