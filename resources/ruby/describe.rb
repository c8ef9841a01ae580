# Tells what the fixture loader needs to know of the models. The sandbox and the app's own Rails both run this file.
module FixtureFacts
  class << self
    def of_app(models, encrypts)
      base = ActiveRecord::Base
      tests = ActiveSupport::TestCase
      concrete = models.select { |model| model.name && !model.abstract_class? && !model.name.include?("HABTM_") }
      unreadable = {}
      described = concrete.filter_map do |model|
        of_model(model, encrypts)
      rescue StandardError, ScriptError => e
        unreadable[model.name] = e.message
        nil
      end
      {"models" => described, "unreadable" => unreadable,
       "fixture_classes" => tests.fixture_class_names.to_h.transform_values(&:to_s),
       "fixture_paths" => (attempt { tests.fixture_paths } || []).map(&:to_s),
       "table_name_prefix" => base.table_name_prefix, "table_name_suffix" => base.table_name_suffix,
       "pluralize_table_names" => base.pluralize_table_names,
       "default_timezone" => (attempt { ActiveRecord.default_timezone } || attempt { base.default_timezone }).to_s}
    end

    def of_model(model, encrypts)
      {"name" => model.name, "table" => model.table_name, "primary_key" => attempt { model.primary_key },
       "inheritance_column" => model.inheritance_column, "record_timestamps" => model.record_timestamps,
       "enums" => model.defined_enums, "database" => model.database_name,
       "encrypted" => encrypts ? model.encrypted_attributes.to_a : [],
       "associations" => model._reflections.transform_values { |link| attempt { of_link(link) } }.compact}
    end

    def of_link(link)
      if link.macro == :belongs_to
        of_belongs_to(link)
      elsif link.macro == :has_many && link.options[:through]
        {"class_name" => attempt { link.klass.name }, "foreign_key" => link.foreign_key,
         "join_table" => link.through_reflection.table_name, "owner_key" => link.through_reflection.foreign_key}
      end
    end

    def of_belongs_to(link)
      return {"foreign_key" => link.foreign_key, "foreign_type" => link.foreign_type} if link.polymorphic?

      {"foreign_key" => link.foreign_key, "primary_key" => link.options[:primary_key],
       "class_name" => attempt { link.klass.name } || link.class_name}
    end

    # An association that cannot be worked out matters only if a fixture uses it, and is reported there.
    def attempt
      yield
    rescue StandardError, ScriptError
      nil
    end
  end
end
