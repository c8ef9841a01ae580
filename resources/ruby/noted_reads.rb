# Notes each file that the app reads or looks for, since a fact may depend on it. RUBYOPT loads this before Rails.
module FixturaNotedReads
  @paths = []

  class << self
    def note(path)
      return unless @paths

      path = path.to_path if path.respond_to?(:to_path)
      @paths << File.expand_path(path) if path.is_a?(String) && !path.start_with?("~") && !path.include?("\0")
    end

    def finish
      paths = @paths
      @paths = nil
      paths.to_a.uniq
    end

    def watch(owner, names)
      noting = Module.new
      names.each do |name|
        noting.define_method(name) do |*arguments, &block|
          FixturaNotedReads.note(arguments.first)
          super(*arguments, &block)
        end
        noting.send(:ruby2_keywords, name)
      end
      owner.singleton_class.prepend(noting)
    end
  end

  watch(IO, %i[read binread readlines foreach])
  # Bootsnap reads YAML by itself, once it has asked for the real path.
  watch(File, %i[new open exist? file? realpath])
end
