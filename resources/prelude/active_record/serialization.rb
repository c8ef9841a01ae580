module ActiveRecord
  # The macros that give an attribute a coder, and what becomes of a value on its way to the column.
  module Serialization
    AttributeType = Struct.new(:model, :name) do
      include Fixtura::Unknowns::Incomplete

      # Nil unless the model declares one, and then the column's own type counts.
      def type
        declared = model.declared_types[name]
        return if declared.nil?
        # While Type is not loaded, the app has registered no type that the name could stand for.
        return declared if declared.is_a?(Symbol) && ActiveRecord.autoload?(:Type)

        Type.name_of(declared)
      end

      def serialize(value)
        raise NeedsApp, "#{model.name} encrypts #{name}" if model.encrypted_attributes.include?(name)

        model.serialize_as_text(name, value) unless value.nil?
      end
    end

    def serialize(name, old_coder = nil, coder: old_coder, yaml: nil, **)
      names_no_coder = [nil, Hash, Array].include?(coder)
      coder = Rails.configuration.known(:active_record, :default_column_serializer) if names_no_coder
      self.coders = coders.merge(name.to_s => kind_of_coder(coder, yaml))
    end

    def store(name, coder: nil, yaml: nil, **) = serialize(name, coder: coder, yaml: yaml)
    def json_columns = coders.keys.select { |name| coders[name] == :json }
    def yaml_columns = coders.keys.select { |name| coders[name] == :yaml }
    def json_attributes = declared_types.keys.select { |name| %i[json jsonb].include?(declared_types[name]) }
    def type_for_attribute(name) = AttributeType.new(self, name.to_s)
    def attribute_types = column_names.index_with { |name| type_for_attribute(name) }

    def serialize_as_text(name, value)
      case format_of(name)
      when :json then ActiveSupport::JSON.encode(value)
      when :yaml then YAML.dump(value)
      else plain_text(name, value)
      end
    end

    def deserialize_text(name, text)
      case format_of(name)
      when :json then JSON.parse(text)
      when :yaml then YAML.safe_load(text, permitted_classes: [Symbol])
      else text
      end
    end

    private

    def kind_of_coder(coder, yaml_options)
      return :json if coder == JSON

      is_yaml = coder.nil? || coder.to_s == "Psych"
      is_yaml && yaml_options.blank? ? :yaml : :other
    end

    def format_of(name)
      return :json if json_attributes.include?(name)

      format = coders[name] || Connection.table(table_name)["formats"][name]&.to_sym
      is_retyped = ![nil, :string, :text].include?(declared_types[name]) || defined_enums.key?(name)
      return format if %i[json yaml text].include?(format) && !is_retyped

      raise NeedsApp, "the sandbox does not serialize #{self.name}##{name}"
    end

    def plain_text(name, value)
      case value
      when true, false then value.to_s[0]
      when String, Symbol, Numeric then value.to_s
      else raise NeedsApp, "the sandbox does not serialize #{value.class} for #{self.name}##{name}"
      end
    end
  end
end
