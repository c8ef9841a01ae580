# Settings, from config/settings.yml and the files that go over it.
module Config
  CHOICES = Rails::Settings.new("Config")
  {const_name: "Settings", file_name: "settings", dir_name: "settings", extra_sources: [], use_env: false,
   overwrite_arrays: true, knockout_prefix: nil, merge_nil_values: true, env_separator: ".",
   env_prefix: "Settings"}.each { |name, value| CHOICES[name] = value }

  class Options
    def initialize(values, path)
      @values = values.stringify_keys
      @path = path
    end

    def to_h = @values.deep_symbolize_keys
    alias to_hash to_h
    def keys = to_h.keys
    def key?(name) = @values.key?(name.to_s)
    def each(&block) = keys.map { |name| [name, self[name]] }.each(&block)
    def to_s = raise(NeedsApp, "the sandbox cannot print a group of settings")

    def dig(name, *rest)
      value = self[name]
      rest.empty? ? value : value&.dig(*rest)
    end

    def method_missing(name, *value)
      return self[name] unless name.end_with?("=")

      @values[name.to_s.chop] = value[0]
    end

    def [](name)
      path = [*@path, name.to_s]
      Config.refuse_variable(path) if CHOICES.use_env
      wrap(@values[name.to_s], path)
    end

    def add_source!(source) = Config.sources << source
    def prepend_source!(source) = Config.sources.unshift(source)

    def reload!
      @values = Config.values
      self
    end

    private

    def wrap(value, path)
      return value.map { |item| wrap(item, path) } if value.is_a?(Array)
      return __whole($__losses, value) unless value.is_a?(Hash)

      value["type"] == "hash" ? value["contents"] : Options.new(value, path)
    end
  end

  class << self
    def setup = yield(CHOICES)

    def sources
      names = [CHOICES.file_name, "#{CHOICES.dir_name}/#{Rails.env}", "environments/#{Rails.env}"]
      local_names = names.drop(1).map { |name| "#{name}.local" }
      @sources ||= (names + local_names).map { |name| "config/#{name}.yml" } + CHOICES.extra_sources
    end

    def values = sources.map { |source| read(source) }.inject { |older, newer| merge(older, newer) }

    def refuse_variable(path)
      variable = [CHOICES.env_prefix || CHOICES.const_name, *path].join(CHOICES.env_separator)
      raise NeedsApp, "#{variable} is set in the environment" if ENV.key?(variable) || ENV.key?(variable.upcase)
    end

    private

    def read(source)
      return source.deep_stringify_keys if source.is_a?(Hash)
      return {} unless File.exist?(source)

      YAML.load(ERB.new(File.read(source)).result) || {}
    end

    def merge(older, newer)
      older.merge(newer) do |_, was, now|
        next merge(was, now) if was.is_a?(Hash) && now.is_a?(Hash)
        next was if now.nil? && !CHOICES.merge_nil_values
        next Fixtura::Unknown.new("the sandbox cannot knock out a setting") if knocks_out?(now)
        next was | now if was.is_a?(Array) && now.is_a?(Array) && !CHOICES.overwrite_arrays

        now
      end
    end

    def knocks_out?(value)
      return false unless CHOICES.knockout_prefix

      Array.wrap(value).any? { |item| item.to_s.start_with?(CHOICES.knockout_prefix) }
    end
  end

  # The gem reads its initializer before all others.
  Fixtura::Boot.at(:before_configuration) do
    Fixtura::Loader.load("config/initializers/config.rb") if File.exist?("config/initializers/config.rb")
    Fixtura::Autoload.on_demand(CHOICES.const_name) { Options.new(values, []) }
  end
end
