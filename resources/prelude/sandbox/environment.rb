module Fixtura
  # The worker starts with no environment. Each variable is fetched from the parent when ENV is first asked about it,
  # and the parent may keep it secret.
  module Environment
    BY_NAME = %i[[] fetch key? has_key? include? member? assoc delete].freeze
    BY_NAMES = %i[values_at slice].freeze
    ASSIGNING = %i[[]= store].freeze
    MERGING = %i[update merge!].freeze
    WITHOUT_VALUES = %i[to_s rehash freeze clone dup].freeze

    @settled = {}
    @spoilt = {}

    class << self
      def settle(names)
        names.each do |name|
          @settled[name] = true
          @spoilt.delete(name)
        end
      end

      # The app sets the variable to something that cannot be known here.
      def spoil(name, reason) = @spoilt.store(name, reason)
      def spoilt?(name) = @spoilt.key?(name)

      def matching(pattern, unknown)
        names = (Channel.ask("variable_names") | @settled.keys | @spoilt.keys).grep(pattern)
        names.to_h { |name| [name, spoilt?(name) ? unknown : ENV.fetch(name, nil)] }.compact
      end

      def fetch(names)
        names.each do |name|
          raise NeedsApp, @spoilt[name] if spoilt?(name)
          next if @settled[name] || !name.is_a?(String)

          ENV[name] = Channel.ask("variable", name)
        end
      end

      def before(methods, &prepare)
        methods.each do |name|
          define_method(name) do |*arguments, &block|
            prepare.call(arguments)
            super(*arguments, &block)
          end
        end
      end
    end

    others = ENV.singleton_methods(false) - BY_NAME - BY_NAMES - ASSIGNING - MERGING - WITHOUT_VALUES
    before(BY_NAME) { |arguments| fetch(arguments.first(1)) }
    before(BY_NAMES) { |names| fetch(names) }
    before(ASSIGNING) { |arguments| settle(arguments.first(1)) }
    before(MERGING) { |hashes| settle(hashes.flat_map(&:keys)) }
    before(others) { fetch(Channel.ask("variable_names")) }
  end
end
