# Where `send` finds no method, mruby 3.1 gives method_missing other arguments than were sent.
class Object
  echo = Class.new { def method_missing(_name, value) = value }.new
  has_faulty_send = echo.send(:probe, 1) != 1

  if has_faulty_send
    alias __send_directly send

    def send(name, *arguments, **options, &block)
      is_claimed = respond_to?(:respond_to_missing?, true) && respond_to_missing?(name.to_sym, true)
      # respond_to? is also true for a name that only respond_to_missing? claims.
      is_missing = is_claimed ? !methods.include?(name.to_sym) : !respond_to?(name, true)
      if is_missing
        arguments.unshift(name.to_sym)
        name = :method_missing
      end
      return __send_directly(name, *arguments, &block) if options.empty?

      __send_directly(name, *arguments, **options, &block)
    end
    alias public_send send
    alias __send__ send
  end
end
