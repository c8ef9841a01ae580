module ActiveRecord
  class << self
    attr_accessor :default_timezone
  end

  # Records what a model declares. It has no database, so whatever would query one is simply missing.
  class Base
    class_attribute :table_name_prefix, :table_name_suffix, default: ""
    class_attribute :pluralize_table_names, :record_timestamps, default: true
    class_attribute :inheritance_column, default: "type"
    class_attribute :declared_primary_key, :database_name
    class_attribute :encrypted_attributes, default: []

    class << self
      attr_accessor :abstract_class
      attr_writer :table_name

      def descendants = Base.instance_variable_get(:@descendants) || Base.instance_variable_set(:@descendants, [])
      def inherited(model) = descendants << model
      def abstract_class? = self == Base || (abstract_class ? true : false)
      def primary_abstract_class = self.abstract_class = true
      def base_class = superclass.abstract_class? ? self : superclass.base_class
      def sti_name = name
      def polymorphic_name = base_class.name

      def table_name
        return @table_name.to_s if @table_name
        return if self == Base

        superclass.table_name || (conventional_table_name unless abstract_class?)
      end

      def conventional_table_name
        own = name.demodulize.underscore
        outer = module_parent
        nesting = "#{outer.table_name.singularize}_" if outer.is_a?(Class) && outer < Base && !outer.abstract_class?
        "#{table_name_affix(:table_name_prefix)}#{nesting}#{pluralize_table_names ? own.pluralize : own}#{table_name_affix(:table_name_suffix)}"
      end

      def table_name_affix(setting) = (module_parents.find { |scope| scope.respond_to?(setting) } || self).send(setting)

      def primary_key=(key)
        self.declared_primary_key = key.is_a?(Array) ? key.map(&:to_s) : key&.to_s
      end

      def primary_key
        key = declared_primary_key || Sandbox.primary_keys[table_name] || table_facts["primary_key"]
        key.is_a?(Array) && key.size < 2 ? key[0] : key
      end

      def table_facts = Native.ask("table", table_name) || raise(NeedsApp, "the schema has no table #{table_name}")
      def column_names = table_facts["defaults"].keys
      alias attribute_names column_names

      def column_defaults
        table_facts["defaults"].to_h { |name, value| [name, defined_enums[name] ? defined_enums[name].key(value) : value] }
      end

      def connects_to(database: {}, shards: {})
        self.database_name = (database[:writing] || shards.values.dig(0, :writing))&.to_s
      end

      def establish_connection(name) = (self.database_name = name.to_s if name.is_a?(Symbol))
      def encrypts(*names, **) = self.encrypted_attributes += names.map(&:to_s)
      def generate_unique_secure_token(length: 24) = SecureRandom.base58(length)
      def model_name = OpenStruct.new(name: name, singular: name.underscore.tr("/", "_"), plural: name.tableize.tr("/", "_"))

      def own_reflections = @own_reflections ||= {}
      def reflections = self == Base ? {} : superclass.reflections.merge(own_reflections)
      alias _reflections reflections
      def reflect_on_association(name) = own_reflections[name.to_s] || (superclass.reflect_on_association(name) unless self == Base)

      %i[belongs_to has_many has_one].each do |macro|
        define_method(macro) do |name, *rest|
          own_reflections[name.to_s] = Reflection.new(macro, name, rest.extract_options!, self)
        end
      end

      def has_and_belongs_to_many(name, _scope = nil, **options) # rubocop:disable Naming/PredicateName
        own_reflections[name.to_s] = JoinTableReflection.new(:has_many, name, options.merge(through: true), self)
      end

      def delegated_type(role, types:, **options)
        belongs_to(role, options.merge(polymorphic: true))
        define_singleton_method("#{role}_types") { types.map(&:to_s) }
      end

      def with_options(options, &block)
        merger = OptionMerger.new(self, options)
        block.arity.zero? ? merger.instance_eval(&block) : yield(merger)
      end

      def own_enums = @own_enums ||= {}
      def defined_enums = self == Base ? {} : superclass.defined_enums.merge(own_enums)

      def enum(name = nil, values = nil, **options)
        return define_enum(name, values || options) if name.is_a?(Symbol) || name.is_a?(String)

        (name || options).each { |attribute, list| define_enum(attribute, list) unless attribute.start_with?("_") }
      end

      def define_enum(name, values)
        pairs = values.is_a?(Hash) ? values.to_a : values.to_a.each_with_index.to_a
        table = pairs.to_h { |label, value| [label.to_s, value.is_a?(Symbol) ? value.to_s : value] }.with_indifferent_access
        own_enums[name.to_s] = table
        define_singleton_method(name.to_s.pluralize) { table }
      end
    end
  end
end

# The models that Rails itself brings.
module ActionText
  def self.table_name_prefix = "action_text_"

  class Record < ActiveRecord::Base
    self.abstract_class = true
  end

  class RichText < Record
    self.table_name = "action_text_rich_texts"
    belongs_to :record, polymorphic: true
  end

  class EncryptedRichText < RichText
    encrypts :body
  end
end

module ActionMailbox
  class InboundEmail < ActiveRecord::Base
    self.table_name = "action_mailbox_inbound_emails"
    enum :status, %i[pending processing delivered failed bounced]
  end
end

module ActiveStorage
  def self.table_name_prefix = "active_storage_"

  class Record < ActiveRecord::Base
    self.abstract_class = true
  end

  class Blob < Record
    def self.generate_unique_secure_token(length: 28) = SecureRandom.base36(length)
  end

  class Attachment < Record
    belongs_to :record, polymorphic: true
    belongs_to :blob, class_name: "ActiveStorage::Blob"
  end

  class VariantRecord < Record
    belongs_to :blob, class_name: "ActiveStorage::Blob"
  end
end
