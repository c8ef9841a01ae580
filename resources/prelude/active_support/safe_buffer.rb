module ActiveSupport
  # Text that is HTML already, and escapes what is appended to it. mruby lets no string have a `+` of its own.
  class SafeBuffer < String
    def html_safe? = true
    def <<(other) = replace("#{self}#{ERB::Util.html_escape(other)}")
    alias concat <<
  end
end

class Object
  def html_safe? = false
end

class String
  def html_safe = ActiveSupport::SafeBuffer.new(self)
end
