module Fixtura
  # The worker starts with no environment. Each variable is fetched from the parent when ENV is first asked about it,
  # and the parent may keep it secret.
  module Environment
    BY_NAME = %i[[] fetch key? has_key? include? member? assoc delete].freeze
    BY_NAMES = %i[values_at slice].freeze
    ASSIGNING = %i[[]= store].freeze
    MERGING = %i[update merge!].freeze
    WITHOUT_VALUES = %i[to_s rehash freeze clone dup].freeze

    @set = {}
    @unknown_reasons = {}

    class << self
      # The variables now have their values in ENV, so the parent is not asked for them again.
      def mark_as_set(names)
        names.each do |name|
          @set[name] = true
          @unknown_reasons.delete(name)
        end
      end

      # The app sets the variable to something that cannot be known here.
      def mark_as_unknown(name, reason) = @unknown_reasons.store(name, reason)
      def unknown?(name) = @unknown_reasons.key?(name)

      # The variables with such names. `stand_in` is the value of those that are unknown.
      def matching(pattern, stand_in)
        names = (Channel.ask("variable_names") | @set.keys | @unknown_reasons.keys).grep(pattern)
        names.to_h { |name| [name, unknown?(name) ? stand_in : ENV.fetch(name, nil)] }.compact
      end

      def fetch(names)
        names.each do |name|
          raise NeedsApp, @unknown_reasons[name] if unknown?(name)
          next if @set[name] || !name.is_a?(String)

          ENV[name] = Channel.ask("variable", name)
        end
      end

      # Has each of these methods of ENV call the block with its arguments first.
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
    before(ASSIGNING) { |arguments| mark_as_set(arguments.first(1)) }
    before(MERGING) { |hashes| mark_as_set(hashes.flat_map(&:keys)) }
    before(others) { fetch(Channel.ask("variable_names")) }
  end
end
