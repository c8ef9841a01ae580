module Fixtura
  # Knows which file should define a constant, by Zeitwerk's naming, and like Zeitwerk tells Ruby through `autoload`.
  # Its own look-ups compare names without case and underscores, so that no acronym of the app can hide a file.
  module Autoload
    # Marks the path of an `autoload` that makes the module of a folder.
    FOLDER = "folder:".freeze

    @files = {}
    @loose_files = {}
    @roots = {}
    @makers = {}
    # For each namespace's key, the names of its files and folders.
    @children = Hash.new { |children, key| children[key] = {} }
    @namespaces = {"" => Object}
    # For the path of each `autoload`, its module and its constant.
    @offers = {}

    class << self
      # Takes [path, path below its autoload root] for each file.
      def register(files)
        files.each { |path, relative| add(path, relative) }
        @namespaces.to_a.each { |key, namespace| offer_children(namespace, key) }
      end

      def add_root(folder, namespace = Object)
        folder = File.expand_path(folder)
        return if @roots[folder] || !folder.start_with?("#{Rails.root}/")

        @roots[folder] = true
        prefix = namespace == Object ? "" : "#{namespace.name.underscore}/"
        register(Dir.glob("**/*.rb", base: folder).map { |relative| ["#{folder}/#{relative}", prefix + relative] })
      end

      def notice_namespace(namespace)
        key = key_of(Constants.name_of(namespace).to_s)
        return if key.empty? || @namespaces[key].equal?(namespace)

        @namespaces[key] = namespace
        offer_children(namespace, key)
      end

      # Takes back the `autoload` for a file that is read without it.
      def withdraw(path)
        namespace, name = @offers.delete(path)
        namespace.send(:remove_const, name) if namespace&.autoload?(name, false) == path
      end

      def make_folder_module(path)
        namespace, name = @offers.delete(path)
        notice_namespace(namespace.const_set(name, Module.new))
      end

      # A top-level constant that is costly to make, and seldom used.
      def on_demand(name, &maker)
        @makers[name.to_s] = maker
      end

      def maker_of(name) = @makers[name]

      def key_of(name) = name.downcase.delete("_")
      def file_of(name) = @files[key_of(name)]
      def folder?(name) = @children.key?(key_of(name))

      # The files that would define the name if a folder above them were collapsed, or were a root.
      def loose_files_of(name) = @loose_files.fetch(key_of(name), [])

      private

      def add(path, relative)
        path = File.expand_path(path)
        names = relative.delete_suffix(".rb").split("/")
        keys = names.map { |name| key_of(name) }
        @files[keys.join("::")] ||= path
        names.each_with_index do |name, depth|
          @children[keys.first(depth).join("::")][name] = keys.first(depth + 1).join("::")
          (@loose_files[keys.drop(depth).join("::")] ||= []) << path if depth.positive? && path.include?("/app/")
        end
      end

      def offer_children(namespace, key)
        @children.fetch(key, {}).each do |basename, child_key|
          path = @files[child_key] || (FOLDER + child_key)
          name = basename.split("_").map(&:capitalize).join
          offer(namespace, name, path) if name.match?(/\A[A-Z]\w*\z/) && !@offers.key?(path) && !Loader.loaded?(path)
        end
      end

      def offer(namespace, name, path)
        if Constants.owns?(namespace, name)
          present = namespace.const_get(name, false)
          notice_namespace(present) if Module === present # rubocop:disable Style/CaseEquality
        elsif !namespace.autoload?(name, false) && !namespace.frozen?
          @offers[path] = [namespace, name]
          Module.instance_method(:autoload).bind_call(namespace, name, path)
        end
      end
    end
  end
end
