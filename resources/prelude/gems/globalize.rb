# The Translation model that `translates` nests in a model.
module Globalize
  SETTINGS = Rails::Settings.new("Globalize")

  def self.method_missing(name, *arguments) = SETTINGS.send(name, *arguments)

  module ActiveRecord
    class Translation < ::ActiveRecord::Base
      self.abstract_class = true
    end

    module Macros
      def translates? = respond_to?(:translation_class)
      def globalize_accessors(*) = nil

      def translates(*names)
        options = names.extract_options!
        self.ignored_columns += names.map(&:to_s)
        return if translates?

        is_declared = Fixtura::Constants.load_in(self, :Translation)
        model = is_declared ? self::Translation : const_set(:Translation, Class.new(Translation))
        define_singleton_method(:translation_class) { model }
        model.table_name = options[:table_name] || "#{table_name.singularize}_translations"
        key = options[:foreign_key] || "#{table_name.delete_prefix(table_name_prefix).singularize}_id"
        model.belongs_to :globalized_model, class_name: "::#{name}", foreign_key: key
      end
    end
  end
  ::ActiveRecord::Base.extend(ActiveRecord::Macros)
end
