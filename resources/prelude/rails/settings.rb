module Rails
  # Takes any setting, and gives back those that were made.
  class Settings
    FRAMEWORKS = %i[active_record active_support i18n].freeze
    CONVERSIONS = %i[to_a to_h to_i to_f to_sym keys values first last size].freeze

    def initialize(path, cause = nil)
      @path = path
      @cause = cause
      @values = {}
    end

    def [](name) = @values.fetch(name.to_sym) { method_missing(name.to_sym) }

    # Nil where it is not set, or was lost.
    def known(name, *rest)
      value = @values[name]
      if value.is_a?(Settings)
        value.known(*rest) unless rest.empty?
      elsif rest.empty?
        value
      elsif value.is_a?(Hash)
        value.dig(*rest)
      end
    end

    def key?(name) = @values.key?(name.to_sym)

    def respond_to_missing?(name, _include_private = false)
      is_set = @values[name].is_a?(Settings) ? FRAMEWORKS.include?(name) : @values.key?(name)
      is_set || Fixtura::Unknowns.deny(self, name, caller_locations(1, 1).first&.path)
    end

    %i[to_s inspect to_str to_int to_path coerce as_json to_param encode_with].each do |name|
      define_method(name) { |*| __raise_unset }
    end

    # A lost value becomes an empty group, so that what is set below it later still counts.
    def []=(name, value)
      is_lost = Fixtura::Unknown.is?(value)
      @values[name.to_sym] = is_lost ? Settings.new("#{@path}.#{name}", value.__reason) : value
    end

    # A setting that was never made reads as an empty group. No decision may rest on that, so this raises for one.
    def insist_on_set
      __raise_unset if @values.empty?
      self
    end

    def blank? = !insist_on_set
    alias nil? blank?

    def ==(other) = insist_on_set.equal?(other)

    def method_missing(name, *arguments, &block)
      return self[name.to_s.chop] = arguments[0] if name.end_with?("=")

      is_used_as_value = block || !arguments.empty? || name.end_with?("?") || CONVERSIONS.include?(name)
      __raise_unset if is_used_as_value
      @values.fetch(name) { @values[name] = Settings.new("#{@path}.#{name}") }
    end

    private

    def __raise_unset = raise(NeedsApp, @cause || "#{@path} is not set where the sandbox can see it")
  end

  class Configuration < Settings
    def initialize
      super("config")
      %i[autoload_paths eager_load_paths autoload_once_paths].each { |name| self[name] = [] }
      FRAMEWORKS.each { |framework| self[framework] }
      i18n.load_path = []
    end

    def root = Rails.root
    def to_prepare(&block) = Fixtura::Boot.at(:to_prepare, &block)
    def after_initialize(&block) = Fixtura::Boot.at(:after_initialize) { block.call(Rails.application) }
    def before_initialize(&block) = Fixtura::Boot.at(:initializer) { block.call(Rails.application) }
    def before_configuration = yield(Rails.application)
    def autoload_lib(**) = nil
    def defaults_since?(version) = known(:loaded_config_version).to_f >= version

    def load_defaults(version)
      self.loaded_config_version = version
      active_record.verify_foreign_keys_for_fixtures = true if defaults_since?(7.0)
      active_support.escape_js_separators_in_json = false if defaults_since?(8.1)
    end
  end
end
