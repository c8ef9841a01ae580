# Tells what the fixture loader needs to know of the models. The sandbox and the app's own Rails both run this file.
module FixtureFacts
  class << self
    def concrete?(model) = model.name && !model.abstract_class? && !model.name.include?("HABTM_")

    def of_app(models, encrypts)
      base = ActiveRecord::Base
      tests = ActiveSupport::TestCase
      {"models" => models.select { |model| concrete?(model) }.map { |model| of_model(model, encrypts) },
       "fixture_classes" => tests.fixture_class_names.to_h.transform_values(&:to_s),
       "fixture_paths" => attempt { tests.fixture_paths.map(&:to_s) },
       "has_uuid_type" => !ActiveRecord.autoload?(:Type) && !attempt { ActiveRecord::Type.lookup(:uuid) }.nil?,
       "table_name_prefix" => attempt { base.table_name_prefix },
       "table_name_suffix" => attempt { base.table_name_suffix },
       "pluralize_table_names" => attempt { base.pluralize_table_names },
       "default_timezone" => attempt { ActiveRecord.default_timezone.to_s } || attempt { base.default_timezone.to_s }}
    end

    # "failures" has the reason for the table, and for each association, that cannot be worked out.
    def of_model(model, encrypts)
      failures = {}
      links = links_of(model, failures)
      key = attempt { model.primary_key }
      {"name" => model.name, "table" => attempt(failures, "table_name") { model.table_name }, "primary_key" => key,
       "enums" => model.defined_enums, "associations" => links, "failures" => failures,
       "database" => attempt { model.database_name }, "connection" => attempt { model.connection_choice },
       "ciphertext_columns" => attempt { model.encrypted_attributes.to_a },
       "encrypted" => (attempt { model.encrypted_attributes.to_a } if encrypts),
       "key_types" => key_types(model, [key, links.values.map { |link| link["foreign_key"] }].flatten.compact)}
        .merge(of_columns(model), of_reading(model), of_ownerships(model))
    end

    def links_of(model, failures)
      model._reflections.to_h { |name, link| [name.to_s, attempt(failures, name.to_s) { of_link(link) }] }.compact
    end

    def of_columns(model)
      {"inheritance_column" => attempt { model.inheritance_column }, "type_name" => attempt { model.sti_name },
       "record_timestamps" => attempt { model.record_timestamps } != false,
       "timestamps" => attempt { %i[create update].flat_map { |on| model.send("timestamp_attributes_for_#{on}") } },
       "ignored_columns" => attempt { model.ignored_columns.map(&:to_s) },
       "only_columns" => attempt { model.only_columns.map(&:to_s) if model.respond_to?(:only_columns) }}
    end

    # What decides whether the model can read a row back.
    def of_reading(model)
      {"polymorphic_name" => attempt { model.polymorphic_name }, "json_columns" => attempt { model.json_columns },
       "plain_text_columns" => attempt { model.plain_text_columns },
       "json_attributes" => attempt { model.json_attributes }, "yaml_columns" => attempt { model.yaml_columns },
       "bcrypt_columns" => attempt { model.bcrypt_columns },
       "normalized" => attempt { model.normalized_attributes.to_a }}
    end

    def of_ownerships(model)
      owned = model._reflections.values.select { |link| link.macro != :belongs_to && !link.options[:through] }
      {"ownerships" => owned.to_h { |link| [link.name.to_s, link.options[:as].to_s] },
       "keys_in_other_models" => attempt { keys_in_other_models(owned) }}
    end

    def keys_in_other_models(owned)
      named = owned.select { |link| link.options[:foreign_key] && !link.options[:as] && !link.options[:primary_key] }
      named.map { |link| [link.class_name.delete_prefix("::"), link.options[:foreign_key].to_s] }
    end

    def key_types(model, keys)
      keys.to_h { |key| [key.to_s, attempt { model.type_for_attribute(key.to_s).type }] }.compact
    end

    # Subclasses share the associations of their superclass.
    def of_link(link) = (@links ||= {}.compare_by_identity).fetch(link) { @links[link] = work_out(link) }

    def work_out(link)
      if link.macro == :belongs_to
        of_belongs_to(link)
      elsif link.macro == :has_many && link.options[:through]
        {"class_name" => attempt { link.klass.name }, "foreign_key" => link.foreign_key,
         "join_table" => link.through_reflection.table_name, "owner_key" => link.through_reflection.foreign_key}
      end
    end

    def of_belongs_to(link)
      facts = {"foreign_key" => link.foreign_key, "counter_column" => attempt { link.counter_cache_column }}
      if link.polymorphic?
        return facts.merge("foreign_type" => link.foreign_type, "primary_key" => link.options[:primary_key])
      end

      class_name = attempt { link.klass.name } || link.class_name
      facts.merge("primary_key" => link.options[:primary_key] || attempt { other_key_of(link) },
                  "class_name" => class_name)
    end

    # What a link goes by, if that is not the primary key: a part of a composite one, or query constraints.
    def other_key_of(link)
      key = link.association_primary_key
      key unless key == link.klass.primary_key
    end

    def identify(label, type) = ActiveRecord::FixtureSet.identify(label, type.to_sym)
    def composite(label, key) = ActiveRecord::FixtureSet.composite_identify(label, key).values_at(*key)

    def serialize_uuid(value)
      stored = ActiveRecord::Type.lookup(:uuid).serialize(value)
      is_binary = stored.is_a?(ActiveModel::Type::Binary::Data) || (stored.is_a?(String) && !stored.ascii_only?)
      is_binary ? {"base64" => [stored.to_s].pack("m0")} : stored
    end

    def attempt(failures = {}, subject = nil)
      yield
    rescue StandardError, ScriptError => e
      failures[subject] = e.message
      nil
    end
  end
end
