module ActiveRecord
  # The macros that declare associations.
  module Associations
    def own_reflections = @own_reflections ||= {}

    def reflections
      return own_reflections if self == Base

      superclass.reflections.merge(own_reflections)
    end
    alias _reflections reflections

    def reflect_on_association(name)
      own = own_reflections[name.to_s]
      return own if own

      superclass.reflect_on_association(name) unless self == Base
    end

    def reflect_on_all_associations(macro = nil)
      reflections.values.select { |reflection| macro.nil? || reflection.macro == macro }
    end

    %i[belongs_to has_many has_one].each do |macro|
      define_method(macro) do |name, *rest|
        own_reflections[name.to_s] = Reflection.new(macro, name, rest.extract_options!, self)
      end
    end

    def has_and_belongs_to_many(name, *rest)
      options = rest.extract_options!.merge(through: true)
      own_reflections[name.to_s] = JoinTableReflection.new(:has_many, name, options, self)
    end

    def delegated_type(role, types:, **options)
      belongs_to(role, options.merge(polymorphic: true))
      define_singleton_method("#{role}_types") { types.map(&:to_s) }
    end

    def has_rich_text(name, **) = has_one(:"rich_text_#{name}", class_name: "ActionText::RichText", as: :record)

    def has_one_attached(name, **)
      has_one :"#{name}_attachment", class_name: "ActiveStorage::Attachment", as: :record
    end

    def has_many_attached(name, **)
      has_many :"#{name}_attachments", class_name: "ActiveStorage::Attachment", as: :record
      has_many :"#{name}_blobs", through: :"#{name}_attachments", class_name: "ActiveStorage::Blob", source: :blob
    end
  end
end
