module ActiveRecord
  SETTINGS = %i[table_name_prefix table_name_suffix pluralize_table_names record_timestamps store_full_sti_class
                store_full_class_name primary_key_prefix_type].freeze

  @stand_ins = {}

  class << self
    %i[default_timezone protected_environments schema_format verify_foreign_keys_for_fixtures].each do |name|
      define_method(name) { Rails.configuration.known(:active_record, name) }
      define_method("#{name}=") { |value| Rails.configuration.active_record[name] = value }
    end

    def model?(object) = Class === object && object <= Base # rubocop:disable Style/CaseEquality
    def version = Rails.gem_version
    alias gem_version version

    def adopt_settings
      SETTINGS.each do |name|
        value = Rails.configuration.known(:active_record, name)
        Base.send("#{name}=", value) unless value.nil?
      end
    end

    # Stands in for a superclass that cannot be loaded. That may be a model, so the stand-in is one.
    def stand_in_for(name, loss)
      @stand_ins[name] ||= Class.new(Base).tap do |stand_in|
        stand_in.abstract_class = true
        stand_in.missing_superclass = name.delete_prefix("::")
        Fixtura::Guard.charge(stand_in, loss)
      end
    end

    # An engine leaves ApplicationRecord to the app that mounts it. Gives the scope that has it now.
    def supply_base_class(name)
      return unless name == :ApplicationRecord && !Fixtura::Autoload.file_of("ApplicationRecord")

      Object.const_set(name, Class.new(Base)).abstract_class = true
      Object
    end
  end

  # Records what a model declares. It has no database, so it runs no query.
  class Base
    class_attribute :table_name_prefix, :table_name_suffix, default: ""
    class_attribute :pluralize_table_names, :record_timestamps, default: true
    class_attribute :store_full_sti_class, :store_full_class_name, default: true
    class_attribute :inheritance_column, default: "type"
    class_attribute :declared_primary_key, :primary_key_owner, :primary_key_prefix_type, :missing_superclass
    # One at a time, so that no two share their default.
    %i[lenient_attributes bcrypt_columns ignored_columns only_columns].each do |name|
      class_attribute name, default: []
    end
    %i[attribute_aliases declared_types password_hashers encryption_options coders normalizers].each do |name|
      class_attribute name, default: {}
    end

    extend Associations
    extend Attributes
    extend Serialization
    extend Fixtura::Unknowns::Incomplete

    class << self
      attr_accessor :abstract_class, :source_path
      attr_reader :own_query_constraints
      attr_writer :table_name

      %i[all where select order joins find find_by find_by! find_each first first! last take pluck ids count exists?
         unscoped].each do |query|
        define_method(query) do |*|
          raise NeedsApp, "#{name}.#{query} is a query, which Rails runs before it inserts any fixture, so that it " \
                          "finds an empty table or the rows of an earlier run"
        end
      end

      # The sandbox leaves a model's instance methods out, and has no readers of columns and associations.
      %i[method_defined? public_method_defined?].each do |question|
        define_method(question) do |name, *rest|
          path = caller_locations(1, 1).first.path
          next super(name, *rest) unless Fixtura.project_code?(path)
          next true if super(name, *rest) || reflect_on_association(name)

          files = ancestors.filter_map { |one| one.source_path if ActiveRecord.model?(one) }
          Fixtura::Unknowns.cannot_tell(self, name) if files.any? { |file| Fixtura::Unknowns.defines?(file, name) }
          Fixtura::Unknowns.deny(self, name, path)
        end
      end

      def descendants = all_models.select { |model| model < self }
      def subclasses = all_models.select { |model| model.superclass == self }
      def inherited(model) = all_models << model
      def base_class? = base_class == self
      def new(attributes = {}) = NewRecord.new(self, attributes)

      def all_models
        models = Base.instance_variable_get(:@all_models)
        return models if models

        Base.instance_variable_set(:@all_models, [])
      end

      def abstract_class?
        return true if self == Base

        abstract_class ? true : false
      end

      def primary_abstract_class
        @is_primary_class = true
        self.abstract_class = true
      end

      def base_class
        return self if superclass.abstract_class?

        superclass.base_class
      end

      def sti_name
        return name if store_full_sti_class && store_full_class_name

        name.demodulize
      end

      def polymorphic_name
        return base_class.name if store_full_class_name

        base_class.name.demodulize
      end

      def default_timezone = ActiveRecord.default_timezone

      def default_timezone=(zone)
        ActiveRecord.default_timezone = zone
      end

      # Where the model comes from and what it has lost, which the sandbox reports beside its facts.
      def provenance
        namespaces = module_parents[0..-2].reject { |scope| ActiveRecord.model?(scope) }
        file_losses = source_path ? Fixtura::Loader.failures_of(source_path) : []
        {"file" => source_path, "missing_superclass" => missing_superclass,
         "losses" => Fixtura::Guard.losses_of(self) | file_losses,
         "namespace_losses" => namespaces.flat_map { |scope| Fixtura::Guard.losses_of(scope) }}
      end

      def table_name
        return @table_name.to_s if @table_name
        return if self == Base

        inherited_name = superclass.table_name
        return inherited_name if inherited_name

        conventional_table_name unless abstract_class?
      end

      def conventional_table_name
        own = name.demodulize.underscore
        outer = module_parent
        nesting = "#{outer.table_name.singularize}_" if outer.is_a?(Class) && outer < Base && !outer.abstract_class?
        prefix = table_name_affix(:table_name_prefix)
        own = own.pluralize if pluralize_table_names
        "#{prefix}#{nesting}#{own}#{table_name_affix(:table_name_suffix)}"
      end

      # A module around the model may set the prefix or the suffix in its place.
      def table_name_affix(setting)
        holder = module_parents.find { |scope| scope.singleton_class.method_defined?(setting) } || self
        holder.send(setting)
      end

      def primary_key=(key)
        self.primary_key_owner = self
        self.declared_primary_key = key.is_a?(Array) ? key.map(&:to_s) : key&.to_s
      end

      def primary_key
        key = declared_primary_key if inherits_primary_key?
        key ||= prefixed_primary_key || Connection.primary_key(table_name)
        return key[0] if key.is_a?(Array) && key.size < 2

        key
      end

      def inherits_primary_key?
        Rails.since?("8.2") || primary_key_owner == self || !primary_key_owner&.abstract_class?
      end

      def query_constraints(*columns)
        @own_query_constraints = columns.map(&:to_s)
      end

      def query_constraints_list = own_query_constraints || base_class.own_query_constraints

      def prefixed_primary_key
        return unless primary_key_prefix_type

        key = base_class.name.foreign_key
        primary_key_prefix_type == :table_name ? key.sub(/_id\z/, "id") : key
      end

      def connection = Connection
      alias lease_connection connection
      def with_connection = yield(Connection)
      def connected? = true
      def table_exists? = Connection.table_exists?(table_name)
      def quoted_table_name = Connection.quote_table_name(table_name)

      def protected_environments = ActiveRecord.protected_environments || ["production"]

      def protected_environments=(names)
        ActiveRecord.protected_environments = names
      end

      def generate_unique_secure_token(length: 24) = SecureRandom.base58(length)

      def model_name
        engine = module_parents.find { |scope| scope.respond_to?(:use_relative_model_naming?) }
        ActiveModel::Name.new(self, engine).tap do |names|
          def names.human(*) = raise(NeedsApp, "the sandbox does not translate a model's name")
        end
      end

      # Rails' own macros that have no bearing on a row.
      steps = %w[validation save create update destroy commit rollback initialize find touch create_commit
                 update_commit destroy_commit save_commit]
      rules = %w[absence acceptance comparison confirmation exclusion format inclusion length numericality presence
                 size uniqueness]
      others = %w[accepts_nested_attributes_for attr_readonly composed_of default_scope define_callbacks
                  define_model_callbacks generates_token_for has_secure_token
                  reset_column_information scope set_callback skip_callback store_accessor validate
                  validates validates_associated validates_each validates_with]
      callbacks = %w[before after around].product(steps).map { |words| words.join("_") }
      (callbacks + rules.map { |rule| "validates_#{rule}_of" } + others).each { |name| define_method(name) { |*| nil } }
    end
  end
end
