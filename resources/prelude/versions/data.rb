module Fixtura
  # Ruby 3.2's Data, for a sandbox on 3.1.
  class Data
    class << self
      def define(*members, &methods)
        members = members.map(&:to_sym).freeze
        Class.new(self) do
          define_singleton_method(:members) { members }
          members.each { |member| define_method(member) { @values.fetch(member) } }
          class_eval(&methods) if methods
        end
      end

      def new(*values, **named)
        raise ArgumentError, "too many arguments for #{members.size} members" if values.size > members.size

        super(**members.first(values.size).zip(values).to_h, **named.symbolize_keys).freeze
      end
      alias [] new
    end

    def initialize(**named)
      raise ArgumentError, "expected the members #{members.join(", ")}" unless named.keys.sort == members.sort

      @values = named.slice(*members)
    end

    def members = self.class.members
    def to_h(&) = @values.dup.to_h(&)
    def deconstruct = @values.values
    def deconstruct_keys(_keys) = to_h
    def with(**changes) = self.class.new(**@values, **changes)
    def ==(other) = other.instance_of?(self.class) && other.to_h == to_h
    def eql?(other) = other.instance_of?(self.class) && other.to_h.eql?(to_h)
    def hash = @values.hash
    def as_json(options = nil) = to_h.as_json(options)

    def inspect
      fields = @values.map { |member, value| "#{member}=#{value.inspect}" }.join(", ")
      "#<data #{[self.class.name, fields].compact_blank.join(" ")}>"
    end
    alias to_s inspect
  end
end
