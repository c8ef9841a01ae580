# The app, its engines and its loader, as far as configuration and initializers use them.
module Rails
  extend Fixtura::Unknowns::Incomplete

  singleton_class.attr_accessor :root

  class Environment < ActiveSupport::StringInquirer
    def local? = development? || test?
  end

  class Railtie
    extend Fixtura::Unknowns::Incomplete

    class << self
      def config = Rails.configuration
      def configure(&block) = instance_eval(&block)
      def instance = self
      def initializer(*, **, &block) = Fixtura::Boot.at(:initializer) { instance_exec(Rails.application, &block) }

      %i[engine_name railtie_name rake_tasks generators console server runner].each do |name|
        define_method(name) { |*| nil }
      end
    end
  end

  class Engine < Railtie
    class << self
      def root = @root || Rails.root

      def inherited(engine)
        super
        return if Rails.root.nil?

        folder = Fixtura::Loader.current_path.to_s.rpartition("/lib/").first
        engine.instance_variable_set(:@root, Pathname.new(folder)) if folder.start_with?(Rails.root.to_s)
      end

      def isolate_namespace(scope)
        scope.define_singleton_method(:use_relative_model_naming?) { true }
        return if scope.respond_to?(:table_name_prefix)

        prefix = "#{scope.name.underscore.tr("/", "_")}_"
        scope.define_singleton_method(:table_name_prefix) do
          next prefix unless Rails.since?("7.1")

          "#{ActiveRecord::Base.table_name_prefix}#{prefix}"
        end
      end
    end
  end

  class Application < Engine
    class << self
      def initialize! = self
      def reloader = config
      def credentials = Credentials.read
      def secrets = config_for(:secrets)

      def inherited(application)
        super
        Application.instance_variable_set(:@own_class, application)
        Fixtura::Boot.run(:application)
      end

      def default_global_id_app
        raise NeedsApp, "there is no config/application.rb to name the app" unless @own_class

        @own_class.name.underscore.tr("/", "_").remove("_application").dasherize
      end

      def secret_key_base
        return config.secret_key_base if config.key?(:secret_key_base)
        return secrets.secret_key_base! if !Rails.since?("7.2") && File.exist?("config/secrets.yml")

        raise NeedsApp, "secret_key_base is not set where the sandbox can see it"
      end

      def config_for(name, env: Rails.env)
        path = name.is_a?(Pathname) ? name : "config/#{name}.yml"
        sections = YAML.load(ERB.new(File.read(path)).result) || {}
        values = sections[env.to_s] || sections["shared"]
        return values unless values.is_a?(Hash)

        shared = sections["shared"] || {}
        ActiveSupport::OrderedOptions.new.update(shared.deep_merge(values).deep_symbolize_keys)
      end
    end
  end

  # Both of Zeitwerk's loaders, and their inflector.
  module Autoloaders
    class << self
      def main = self
      alias once main
      alias inflector main
      def each = yield(self)
      def inflect(names) = Fixtura::Boot.inflections.merge!(names)
      def push_dir(folder, namespace: Object) = Fixtura::Autoload.add_root(folder, namespace)
      def ignore(*) = nil
      alias collapse ignore
      alias do_not_eager_load ignore
    end
  end

  class << self
    attr_reader :version

    def env = Environment.new(ENV.fetch("RAILS_ENV"))
    def groups(*) = [:default, env]
    def configuration = @configuration ||= Configuration.new
    def application = Application
    def autoloaders = Autoloaders
    def public_path = root.join("public")
    def gem_version = Gem::Version.new(version)
    def since?(other) = Fixtura::Versions.at_least?(version, other)

    def adopt(version)
      @version = version
      numbers = Module.new
      %i[MAJOR MINOR TINY].zip(version.split(".")) { |name, number| numbers.const_set(name, number.to_i) }
      numbers.const_set(:STRING, version)
      [Rails, ActiveRecord, ActiveSupport].each { |framework| framework.const_set(:VERSION, numbers) }
    end

    # The settings that only the parent acts on. One that the app leaves open is nil.
    def facts
      verifies = ActiveRecord.verify_foreign_keys_for_fixtures
      if verifies.nil? && configuration.known(:loaded_config_version) && !configuration.defaults_since?(7.0)
        verifies = false
      end
      {
        "verifies_foreign_keys" => verifies,
        "escapes_html" => ActiveSupport.escape_html_entities_in_json,
        "protected_environments" => Array(ActiveRecord.protected_environments).map(&:to_s),
        "loads_all" => ActiveSupport::TestCase.all_fixtures?,
        "named_sets" => ActiveSupport::TestCase.shared(:named_sets),
        "yaml_classes" => permitted_yaml_classes,
        "excluded_sets" => ActiveSupport::TestCase.shared(:excluded_sets),
        "other_files" => ActiveSupport::TestCase.own_file_fixture_path
      }
    end

    # Nil where a YAML column may hold any class, or where that is not known. Some gems add to the list.
    def permitted_yaml_classes
      config = configuration.active_record
      is_checked = since?("7.0.4") && !config.known(:use_yaml_unsafe_load)
      return unless is_checked && (Fixtura::Gems.names & %w[audited alchemy_cms solidus_core spree_core]).empty?
      return ["Symbol"] unless config.key?(:yaml_column_permitted_classes)

      config.known(:yaml_column_permitted_classes)&.then { |classes| Array(classes).map(&:to_s) }
    end
  end
  @version = "7.2.0"
end

module Bundler
  def self.require(*) = nil
end
