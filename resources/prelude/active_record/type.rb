module ActiveRecord
  # Active Model's types. Fixtures need only a type's name: a key of the type :uuid gets a UUID from its label.
  module Type
    @registered = {}

    %i[Value BigInteger Binary Boolean Date DateTime Decimal Float Integer String Time].each do |name|
      const_set(name, ActiveModel::Type.const_get(name))
    end

    class Text < String
      def type = :text
    end

    class Json < Value
      def type = :json
      def deserialize(value) = value.is_a?(::String) ? ActiveSupport::JSON.decode(value) : value
      def serialize(value) = value.nil? ? nil : ActiveSupport::JSON.encode(value)
    end

    class << self
      def register(name, type = nil, **)
        @registered[name] = type
      end

      def lookup(name, **) = @registered[name]&.new || ActiveModel::Type.lookup(name)

      def name_of(type)
        type = @registered[type]&.new || type if type.is_a?(Symbol)
        type.is_a?(Symbol) ? type : type.type
      end
    end
  end
end
