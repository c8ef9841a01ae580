# For the templates that the app itself reads, such as its settings. Fixtures go through the parent.
class ERB
  module Util
    def self.url_encode(text)
      text.to_s.gsub(/[^\w.~-]/) { |sign| sign.bytes.map { |byte| format("%%%02X", byte) }.join }
    end

    def self.html_escape(text)
      return text if text.html_safe?

      CGI.escape_html(text).html_safe
    end

    def self.h(text) = html_escape(text)
  end

  def initialize(template, **)
    @template = template
  end

  def result(_binding = nil)
    return @template unless @template.include?("<%")

    steps = Native.split_template(@template).map do |kind, text|
      case kind
      when "text" then "__printed << #{text.inspect}"
      when "output" then "__printed << (#{text}\n).to_s"
      when "code" then text
      end
    end
    program = Fixtura::Loader.compile("__printed = +''\n#{steps.join("\n")}\n__printed")
    __whole($__losses, Fixtura::TOP.instance_eval(&program))
  rescue NameError => e
    raise NeedsApp, e.message
  end
end

class Object
  # Before 3.3 mruby has no binding. Apps only pass it to ERB#result, which ignores it, so nil will do.
  define_method(:binding) { nil } unless method_defined?(:binding)
end
