module ActiveRecord
  autoload :Type, "fixtura/active_record/type"

  # Of a new record, the sandbox knows only what its macros say about passwords.
  class NewRecord
    include Fixtura::Unknowns::Incomplete

    def initialize(model, attributes)
      @model = model
      @attributes = attributes.symbolize_keys
    end

    def method_missing(name, *arguments)
      hasher = @model.password_hashers[name]
      raise NeedsApp, "the sandbox makes no #{@model.name}" unless hasher

      hasher.call(@model, @attributes, *arguments)
    end

    def to_s = method_missing(:to_s)
    alias inspect to_s
    def as_json(*) = method_missing(:as_json)
  end

  # The macros and questions that concern a model's columns.
  module Attributes
    def attribute(name, type = nil, **)
      self.declared_types = declared_types.merge(name.to_s => type) if type
    end

    def alias_attribute(name, column)
      self.attribute_aliases = attribute_aliases.merge(name.to_s => column.to_s)
    end

    def encrypts(*names, **options)
      names = names.flatten.map(&:to_s)
      self.encryption_options = encryption_options.merge(names.index_with(options))
      self.lenient_attributes += names if options[:support_unencrypted_data]
      return unless options[:ignore_case]

      encrypts(names.map { |name| "original_#{name}" }, **options.slice(:support_unencrypted_data))
    end

    def encrypted_attributes = encryption_options.keys

    def plain_text_columns
      all_are_lenient = Rails.configuration.known(:active_record, :encryption, :support_unencrypted_data)
      all_are_lenient ? encrypted_attributes : lenient_attributes
    end

    def normalizes(*names, with:, **)
      self.normalizers = normalizers.merge(names.to_h { |name| [name.to_s, [*normalizers[name.to_s], with]] })
    end

    def normalized_attributes = normalizers.keys

    # The block takes the model, the new record's attributes and the method's arguments.
    def hash_password(method, &hasher)
      self.password_hashers = password_hashers.merge(method => hasher)
    end

    def has_secure_password(name = :password, algorithm: :bcrypt, **)
      self.bcrypt_columns += ["#{name}_digest"] if algorithm == :bcrypt
      hash_password(:"#{name}_digest") do |_model, given|
        cost = ActiveModel::SecurePassword.min_cost ? BCrypt::Engine::MIN_COST : BCrypt::Engine.cost
        BCrypt::Password.create(given.fetch(name.to_sym), cost: cost)
      end
    end

    def timestamp_attributes_for_create = %w[created_at created_on].map { |name| attribute_aliases[name] || name }
    def timestamp_attributes_for_update = %w[updated_at updated_on].map { |name| attribute_aliases[name] || name }

    def column_names
      names = Connection.table(table_name)["defaults"].keys
      return names - ignored_columns.map(&:to_s) if only_columns.empty?

      names & only_columns.map(&:to_s)
    end
    alias attribute_names column_names

    def column_defaults
      Connection.table(table_name)["defaults"].slice(*column_names).to_h do |name, value|
        labels = defined_enums[name]
        [name, labels ? labels.key(value) : value]
      end
    end

    def own_enums = @own_enums ||= {}

    def defined_enums
      return {} if self == Base

      superclass.defined_enums.merge(own_enums)
    end

    def enum(name = nil, values = nil, **options)
      return define_enum(name, values || options) if name.is_a?(Symbol) || name.is_a?(String)

      # The older form is `enum status: [...]`, whose options start with an underscore.
      definitions = name || options
      definitions.each { |attribute, list| define_enum(attribute, list) unless attribute.start_with?("_") }
    end

    def define_enum(name, values)
      pairs = values.is_a?(Hash) ? values.to_a : values.to_a.each_with_index.to_a
      table = pairs.to_h { |label, value| [label.to_s, value.is_a?(Symbol) ? value.to_s : value] }
      table = table.with_indifferent_access
      own_enums[name.to_s] = table
      define_singleton_method(name.to_s.pluralize) { table }
    end
  end
end
