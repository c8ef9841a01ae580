module Fixtura
  # Knows which file should define a constant, by Zeitwerk's naming.
  # Names are compared without case and underscores, so that no acronym of the app can hide a file.
  module Autoload
    @files = {}
    @folders = {}
    @loose_files = {}
    @roots = {}
    @makers = {}

    class << self
      # Takes [path, path below its autoload root] for each file.
      def register(files) = files.each { |path, relative| add(path, relative) }

      def add(path, relative)
        keys = key_of(relative.delete_suffix(".rb")).split("/")
        @files[keys.join("::")] ||= path
        (1...keys.size).each do |count|
          @folders[keys.first(count).join("::")] = true
          next unless path.include?("app/")

          loose_key = keys.drop(count).join("::")
          @loose_files[loose_key] ||= []
          @loose_files[loose_key] << path
        end
      end

      def add_root(folder, namespace = Object)
        folder = File.expand_path(folder)
        return if @roots[folder] || !folder.start_with?("#{Rails.root}/")

        @roots[folder] = true
        prefix = namespace == Object ? "" : "#{namespace.name.underscore}/"
        Dir.files_below(folder).each do |path|
          add(path, prefix + path.delete_prefix("#{folder}/")) if path.end_with?(".rb")
        end
      end

      def declare(name, path)
        @files[key_of(name)] = path
      end

      # A top-level constant that is costly to make, and seldom used.
      def on_demand(name, &maker)
        @makers[name.to_s] = maker
      end

      def maker_of(name) = @makers[name]

      def key_of(name) = name.ascii_downcase.delete("_")
      def file_of(name) = @files[key_of(name)]
      def folder?(name) = @folders.key?(key_of(name))

      # The files that would define the name if a folder above them were collapsed, or were a root.
      def loose_files_of(name) = @loose_files.fetch(key_of(name), [])
    end
  end
end
