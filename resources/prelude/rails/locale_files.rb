module Rails
  # I18n's usual backend, but it parses only the files that may hold a key. All of an app's, or Faker's, take seconds.
  class LocaleFiles < I18n::Backend::Simple
    # The gem rails-i18n translates these.
    OF_RAILS = %i[date time number datetime support errors].freeze

    def initialize
      super
      @texts = {}
      @trees = {}
      @searched = {}
    end

    def initialized? = true
    def available_locales = raise(NeedsApp, "gems may add to the available locales")

    protected

    def lookup(locale, key, scope = [], options = {})
      keys = I18n.normalize_keys(locale, key, scope, options[:separator])
      read_files_with(keys.first(3).map(&:to_s))
      found = super
      may_be_gems = locale.to_sym != :en && OF_RAILS.include?(keys[1]) && Fixtura::Gems.names.include?("rails-i18n")
      raise NeedsApp, "the app's locale files have no #{keys.join(".")}" if found.nil? && may_be_gems

      found
    end

    def pluralize(locale, entry, count)
      has_own_rules = count && entry.is_a?(Hash) && entry.keys.intersect?(%i[two few many])
      raise NeedsApp, "the sandbox has no plural rules for #{locale}" if has_own_rules

      super
    end

    private

    # A later file goes over an earlier one, whichever was needed first.
    def read_files_with(names)
      paths = paths_for(names.first)
      return if @searched[names] == paths.size

      @searched[names] = paths.size
      fresh = paths.select { |path| !@trees.key?(path) && may_hold?(path, names) }
      fresh.each { |path| @trees[path] = parse(path) }
      store(paths.drop_while { |path| path != fresh.first })
    end

    def store(paths)
      @trees.values_at(*paths).compact.each do |locales|
        locales.each { |locale, tree| store_translations(locale, tree || {}) }
      end
    end

    def paths_for(locale)
      sources = [locale, I18n.load_path.size, Rails.configuration.i18n.load_path.size]
      (@paths ||= {})[sources] ||= begin
        of_libraries, added = I18n.load_path.flatten.map(&:to_s).partition { |path| Fixtura::Library.owns?(path) }
        of_app = Dir.glob("config/locales/**/*.yml") + Rails.configuration.i18n.load_path.flatten.map(&:to_s)
        of_libraries.grep(%r{/#{Regexp.escape(locale)}[/.]}) + (of_app + added).grep(/\.ya?ml\z/).uniq
      end
    end

    def may_hold?(path, names)
      text = @texts[path] ||= File.file?(path) ? File.binread(path) : ""
      return true if path.end_with?(".rb")

      locale, *keys = names.map(&:b)
      text.match?(/^\W*#{Regexp.escape(locale)}["']?\s*:/n) && keys.all? { |key| text.include?(key) }
    end

    def parse(path)
      tree, = path.end_with?(".rb") ? load_rb(path) : load_yml(path)
      tree if tree.is_a?(Hash)
    end
  end
end
