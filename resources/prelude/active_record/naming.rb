module ActiveModel
  # The names that follow from a model's own. Those that depend on a locale or an engine are left to the app.
  class Name
    attr_reader :name
    alias to_s name
    alias to_str name

    def initialize(model)
      @name = model.name
    end

    def singular = name.underscore.tr("/", "_")
    def plural = singular.pluralize
    def element = name.demodulize.underscore
    def collection = name.tableize
    def i18n_key = name.underscore.to_sym
    def ==(other) = name == other.to_s
    def method_missing(member, *) = raise(NeedsApp, "#{name}.model_name.#{member} is not known here")

    # In a namespace it depends on whether an engine isolates that.
    def param_key
      return method_missing(:param_key) if name.include?("::")

      singular
    end
  end
end
