# Where `send` finds no method, mruby 3.1 gives method_missing other arguments than were sent.
if Class.new { def method_missing(_name, value) = value }.new.send(:probe, 1) != 1
  class Object
    alias __send_directly send

    def send(name, *arguments, **options, &block)
      is_claimed = respond_to?(:respond_to_missing?, true) && respond_to_missing?(name.to_sym, true)
      is_missing = is_claimed ? !methods.include?(name.to_sym) : !respond_to?(name, true)
      arguments.unshift(name.to_sym) if is_missing
      name = :method_missing if is_missing
      options.empty? ? __send_directly(name, *arguments, &block) : __send_directly(name, *arguments, **options, &block)
    end
    alias public_send send
    alias __send__ send
  end
end
