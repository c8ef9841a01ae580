module ActiveSupport
  class HashWithIndifferentAccess < Hash
    def [](key) = super(plain(key))

    # mruby's shortcut for `hash[key]` passes over the method above, and comes here when it finds nothing.
    def default(key = nil)
      fetch(key, nil) if key.is_a?(Symbol)
    end

    def key?(key) = super(plain(key))
    alias include? key?
    alias has_key? key?
    def fetch(key, *fallback, &block) = super(plain(key), *fallback, &block)
    def delete(key) = super(plain(key))
    def values_at(*keys) = keys.map { |key| fetch(key, nil) }
    def slice(*keys) = keys.select { |key| key?(key) }.to_h { |key| [key, fetch(key)] }.with_indifferent_access
    def except(*unwanted) = slice(*(keys - unwanted.map { |key| plain(key) }))
    def merge(*others, &block) = with_indifferent_access.update(*others, &block)

    def dig(key, *rest)
      value = fetch(key, nil)
      rest.empty? ? value : value&.dig(*rest)
    end

    def []=(key, value)
      super(plain(key), deepen(value))
    end

    def update(*others, &block)
      others.flat_map(&:to_a).each do |key, value|
        value = block.call(plain(key), fetch(key), value) if block && key?(key)
        self[key] = value
      end
      self
    end
    alias merge! update

    private

    def plain(key)
      key.is_a?(Symbol) ? key.to_s : key
    end

    def deepen(value)
      case value
      when HashWithIndifferentAccess then value
      when Hash then value.with_indifferent_access
      when Array then value.map { |item| deepen(item) }
      else value
      end
    end
  end
end
HashWithIndifferentAccess = ActiveSupport::HashWithIndifferentAccess
