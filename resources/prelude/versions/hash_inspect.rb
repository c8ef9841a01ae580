# From Ruby 3.4 on a hash prints as {a: 1, "b" => 2}, which YAML reads as a mapping if all keys are symbols.
class Hash
  def inspect
    return "{...}" if (Thread.current[:fixtura_inspected] ||= []).any? { |outer| outer.equal?(self) }

    begin
      Thread.current[:fixtura_inspected].push(self)
      "{#{map { |key, value| __inspect_key(key) + value.inspect }.join(", ")}}"
    ensure
      Thread.current[:fixtura_inspected].pop
    end
  end
  alias to_s inspect

  private

  def __inspect_key(key)
    return "#{key.inspect}=>" unless Fixtura::Versions.ruby_since?("3.4")
    return "#{key.inspect} => " unless key.is_a?(Symbol)

    key.match?(/\A[[:alpha:]_][[:word:]]*[?!]?\z/) ? "#{key}: " : "#{key.to_s.inspect}: "
  end
end
