module Fixtura
  # The app's versions of Ruby and Rails, which need not be those of the sandbox's libraries.
  module Versions
    USUAL_RAILS = "7.2.0".freeze
    OWN_SUPPORT = ActiveSupport::VERSION::STRING

    @ruby = RUBY_VERSION

    class << self
      attr_reader :ruby

      def adopt(ruby: nil, rails: USUAL_RAILS)
        @is_adopted = true
        @is_ruby_known = !ruby.nil?
        @ruby = ruby || RUBY_VERSION
        Rails.adopt(rails)
        %w[ruby active_support formats].each { |name| require "fixtura/versions/#{name}" }
      end

      def adopted? = @is_adopted
      def at_least?(version, other) = (numbers_of(version) <=> numbers_of(other)) >= 0
      def ruby_since?(version) = at_least?(ruby, version)
      def other_ruby? = numbers_of(ruby).first(2) != numbers_of(RUBY_VERSION).first(2)

      # Whether the app may use what came with that version of Ruby.
      def ruby_may_have?(version) = !@is_ruby_known || ruby_since?(version)

      # Adds the methods of the block that the class lacks.
      def supply(type, &)
        methods = Module.new(&)
        methods.instance_methods.each do |name|
          type.define_method(name, methods.instance_method(name)) unless type.method_defined?(name)
        end
      end

      private

      def numbers_of(version) = version.split(".").map(&:to_i).values_at(0, 1, 2).map(&:to_i)
    end
  end
end
