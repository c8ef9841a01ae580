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

    def foreign_type = (options[:foreign_type] || "#{name}_type").to_s
    def table_name = klass.table_name
    def collection? = macro != :belongs_to && macro != :has_one

    def polymorphic?
      options[:polymorphic] ? true : false
    end

    def through_reflection
      through = owner.reflect_on_association(options[:through])
      raise KeyError unless through

      through
    end

    def counter_cache_column
      setting = options[:counter_cache]
      return unless setting

      column = setting.is_a?(Hash) ? setting[:column] : setting
      return "#{owner.name.demodulize.underscore.pluralize}_count" if column.nil? || column == true

      column.to_s
    end

    def source_reflection
      names = options[:source] ? [options[:source]] : [name.singularize, name]
      names.filter_map { |source| through_reflection.klass.reflect_on_association(source) }.fetch(0)
    end

    def class_name
      declared = options[:class_name] || options[:source_type]
      return declared.to_s if declared
      return source_reflection.klass.name if options[:through]

      singular = collection? ? name.singularize : name
      singular.camelize
    end

    # As Rails does, this looks in the owner's own namespace first.
    def klass
      @klass ||= begin
        scopes = class_name.start_with?("::") ? [] : [owner, *owner.module_parents[0..-2]]
        found = scopes.find { |scope| Fixtura::Constants.load_in(scope, class_name.split("::")[0]) }
        nested = "#{found.name}::#{class_name}".safe_constantize if found
        nested.is_a?(Class) ? nested : class_name.constantize
      end
    end

    def foreign_key
      return source_reflection.foreign_key if options[:through]

      declared = options[:foreign_key] || options[:query_constraints]
      declared || with_query_constraints(conventional_key)
    end

    def association_primary_key
      key = klass.primary_key
      has_key_list = options[:query_constraints] || options[:foreign_key].is_a?(Array)
      return klass.query_constraints_list || key if klass.own_query_constraints || has_key_list

      key.is_a?(Array) && key.include?("id") ? "id" : key
    end

    private

    def conventional_key
      return "#{options[:as] || name}_id" if macro == :belongs_to || options[:as]

      inverse = klass.reflect_on_association(options[:inverse_of]) if options[:inverse_of]
      inverse ? inverse.foreign_key : owner.name.foreign_key
    end

    # Where the owner is found by [shop_id, id], its links go by [shop_id, kiln_id].
    def with_query_constraints(key)
      columns = owner.own_query_constraints
      return key if columns.nil? || key.is_a?(Array) || columns.include?(key)
      return key unless columns.size == 2 && columns.include?(owner.primary_key)

      columns.map { |column| column == owner.primary_key ? key : column }
    end
  end

  # has_and_belongs_to_many, which to fixtures is a has_many through a table that has no model.
  class JoinTableReflection < Reflection
    Through = Struct.new(:table_name, :foreign_key)

    def foreign_key = options[:association_foreign_key] || class_name.foreign_key
    def class_name = (options[:class_name] || name.singularize.camelize).to_s

    def through_reflection
      table = options[:join_table] || joined_name
      Through.new(table.to_s, options[:foreign_key] || owner.name.foreign_key)
    end

    # A prefix that both tables have is written once.
    def joined_name
      first, second = [owner.table_name, klass.table_name].sort
      # The longest start that ends in "." or "_", and that both lines have with something after it.
      common_prefix = /\A(.*[._]).+\n\1./
      shared = "#{first}\n#{second}"[common_prefix, 1] || ""
      "#{first}_#{second.delete_prefix(shared)}".tr(".", "_")
    end
  end
end
