module ActiveRecord
  # An association, with as much of Rails' reflection as FixtureFacts asks for.
  class Reflection
    attr_reader :macro, :name, :options, :owner

    def initialize(macro, name, options, owner)
      @macro = macro
      @name = name.to_s
      @options = options
      @owner = owner
    end

    def polymorphic? = options[:polymorphic] ? true : false
    def foreign_type = (options[:foreign_type] || "#{name}_type").to_s
    def through_reflection = owner.reflect_on_association(options[:through]) || raise(KeyError)
    def table_name = klass.table_name
    def collection? = macro != :belongs_to && macro != :has_one

    def counter_cache_column
      setting = options[:counter_cache]
      return unless setting

      column = setting.is_a?(Hash) ? setting[:column] : setting
      column.nil? || column == true ? "#{owner.name.demodulize.underscore.pluralize}_count" : column.to_s
    end

    def source_reflection
      names = options[:source] ? [options[:source]] : [name.singularize, name]
      names.filter_map { |source| through_reflection.klass.reflect_on_association(source) }.fetch(0)
    end

    def class_name
      return (options[:class_name] || options[:source_type]).to_s if options[:class_name] || options[:source_type]

      if options[:through]
        source_reflection.klass.name
      else
        (collection? ? name.singularize : name).camelize
      end
    end

    # As Rails does, this looks in the owner's own namespace first.
    def klass
      @klass ||= begin
        scopes = class_name.start_with?("::") ? [] : [owner, *owner.module_parents[0..-2]]
        found = scopes.find { |scope| Fixtura::Constants.load_in(scope, class_name.split("::")[0]) }
        nested = found && "#{found.name}::#{class_name}".safe_constantize
        nested.is_a?(Class) ? nested : class_name.constantize
      end
    end

    def foreign_key
      return source_reflection.foreign_key if options[:through]
      return options[:foreign_key] || options[:query_constraints] if options[:foreign_key] || options[:query_constraints]
      return "#{options[:as] || name}_id" if macro == :belongs_to || options[:as]

      inverse = options[:inverse_of] && klass.reflect_on_association(options[:inverse_of])
      inverse ? inverse.foreign_key : owner.name.foreign_key
    end
  end

  # has_and_belongs_to_many, which to fixtures is a has_many through a table that has no model.
  class JoinTableReflection < Reflection
    Through = Struct.new(:table_name, :foreign_key)

    def foreign_key = options[:association_foreign_key] || class_name.foreign_key
    def class_name = (options[:class_name] || name.singularize.camelize).to_s
    def through_reflection = Through.new((options[:join_table] || joined_name).to_s, options[:foreign_key] || owner.name.foreign_key)

    # A prefix that both tables have is written once.
    def joined_name
      first, second = [owner.table_name, klass.table_name].sort
      shared = "#{first}\n#{second}"[/\A(.*[._]).+\n\1./, 1] || ""
      "#{first}_#{second.delete_prefix(shared)}".tr(".", "_")
    end
  end
end
