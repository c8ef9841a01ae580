module Fixtura
  # What the app's Gemfile.lock says.
  module Gems
    @names = []
    @namespaces = []

    class << self
      attr_accessor :names
      # Those that the names of the gems suggest, as Autoload.key_of spells them.
      attr_accessor :namespaces

      def any? = !names.empty?

      def provide?(constant)
        outermost = constant.delete_prefix("::").split("::").first.to_s
        namespaces.include?(Autoload.key_of(outermost))
      end
    end
  end

  # Runs an app's files in the order in which Rails would.
  module Boot
    @steps = {}
    @inflections = {}

    class << self
      # The inflections given to Zeitwerk, which keeps them apart from Active Support's.
      attr_reader :inflections

      def configure(request)
        Versions.adopt(ruby: request["ruby_version"].presence, rails: request["rails_version"])
        Gems.names = request["gems"]
        Gems.namespaces = request["gem_namespaces"]
        load_gem_files
        Autoload.register(request["autoload"])
        Loader.load_path.concat(request["load_path"])
        FixturePatches.watch
        run(:before_configuration)
        request["configuration"].each { |path| Loader.load(path) }
        run(:application)
        apply_settings
        request["inflections"].each { |path| Loader.load(path) }
      end

      def start(request)
        run(:initializer)
        request["initializers"].each { |path| Loader.load(path) }
        apply_settings
        run(:to_prepare)
        run(:after_initialize)
        request["helpers"].each { |path| Loader.load(path) }
        FixturePatches.choose_ids
        request["models"].each { |path, relative| load_model(path, relative) }
      end

      # Keeps a block for a later step, or runs it at once if that step is past.
      def at(step, &block)
        path = Loader.current_path || "#{Rails.root}/config/application.rb"
        return block.call if @steps[step] == :done

        @steps[step] ||= []
        @steps[step] << [path, block]
      end

      def notice_class(scope)
        scope.source_path ||= Loader.current_path if ActiveRecord.model?(scope)
      end

      def run(step)
        return if @steps[step] == :done

        blocks = @steps[step] || []
        @steps[step] = :done
        blocks.each do |path, block|
          Channel.tell("reading" => path)
          Loader.reading(path) { block.call }
        end
      end

      private

      def load_gem_files
        present = Dir.children("#{$LOAD_PATH.first}/fixtura/gems")
        (Gems.names.map { |name| "#{name.tr("-", "_")}.rb" } & present).each { |file| require "fixtura/gems/#{file}" }
      end

      def apply_settings
        config = Rails.configuration
        attempt { Clock.adopt_zone(config.known(:time_zone)) } if config.key?(:time_zone)
        attempt { Rails::SupportSettings.apply(config) }
        %i[autoload_paths eager_load_paths autoload_once_paths].each do |name|
          attempt { config[name].flatten.each { |folder| Autoload.add_root(folder) } }
        end
        ActiveRecord.adopt_settings
      end

      def attempt
        yield
      rescue StandardError, ScriptError
        nil
      end

      # The namespaces come first, since their files may need this one.
      def load_model(path, relative)
        folders = relative.split("/")[0..-2]
        (1..folders.size).each do |count|
          outer = Autoload.file_of(folders.first(count).join("::"))
          Loader.load(outer) if outer
        end
        Loader.load(path)
      end
    end
  end
end
