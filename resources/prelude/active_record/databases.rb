# Which database a model says that it connects to. Nothing is ever connected here.
module ActiveRecord
  # The entries of config/database.yml.
  class DatabaseConfigurations
    Entry = Struct.new(:env_name, :name, :configuration_hash) do
      def adapter = configuration_hash[:adapter]
      def database = configuration_hash[:database]
    end

    class << self
      # The parent evaluates the file. `unknown` is the text that stands where a tag has failed.
      def adopt(sections, unknown)
        @sections = sections unless sections.to_s.include?(unknown)
      end

      def read = @sections&.deep_dup || raise(NeedsApp, "config/database.yml cannot be evaluated here")
    end

    # Whether the section lists databases by name, and is not the settings of a single one.
    def self.several?(section) = section.is_a?(Hash) && section.values.all?(Hash)

    def initialize
      @entries = self.class.read.flat_map do |environment, section|
        section = {"primary" => section} unless self.class.several?(section)
        section.map do |name, entry|
          settings = entry.is_a?(Hash) ? entry.symbolize_keys : {url: entry}
          is_replaced = environment == Rails.env && name == "primary" && !settings.key?(:url)
          settings[:url] = ENV.fetch("DATABASE_URL") if is_replaced && ENV.key?("DATABASE_URL")
          Entry.new(environment, name, settings)
        end
      end
    end

    def configs_for(env_name: nil, name: nil, **)
      env_name ||= Rails.env if name
      found = @entries.select { |entry| env_name.nil? || entry.env_name == env_name.to_s }
      return found unless name

      found.find { |entry| entry.name == name.to_s }
    end

    def find_db_config(name) = configs_for(name: name) || configs_for(env_name: name).first
    def [](name) = find_db_config(name)&.configuration_hash&.stringify_keys
  end

  class Base
    class_attribute :database_name, :connection_choice

    class << self
      def configurations = DatabaseConfigurations.new

      def connects_to(database: {}, shards: {})
        shard = shards[:default] || shards.values.first || {}
        choose_connection(database[:writing] || shard[:writing])
      end

      def establish_connection(target = nil) = choose_connection(target)

      # The app's primary class shares its connection with Base.
      def primary_class? = self == Base || name == "ApplicationRecord" || @is_primary_class

      def connection_facts
        losses = all_models.select(&:primary_class?).flat_map { |model| Fixtura::Guard.losses_of(model) }
        {"connection" => connection_choice, "losses" => losses}
      end

      private

      def choose_connection(target)
        target = target.configuration_hash if target.is_a?(DatabaseConfigurations::Entry)
        target ||= Rails.env.to_sym
        choice = target.is_a?(Symbol) ? {"entry" => target.to_s} : {"settings" => settings_of(target)}
        if primary_class?
          Base.connection_choice = choice
        else
          self.connection_choice = choice
          is_primary = target == Rails.env.to_sym
          self.database_name = is_primary ? nil : choice.fetch("entry", "establish_connection")
        end
      end

      def settings_of(target)
        return {"url" => target} if target.is_a?(String)

        target.to_hash.transform_values { |value| value.is_a?(Pathname) ? value.to_s : value }
      end
    end
  end
end

module Rails
  class Configuration
    def database_configuration = ActiveRecord::DatabaseConfigurations.read
  end
end
