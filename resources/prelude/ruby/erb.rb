# For the templates that the app itself reads, such as its settings. Fixtures go through the parent.
class ERB
  module Util
    def self.url_encode(text)
      text.to_s.gsub(/[^\w.~-]/) { |sign| sign.bytes.map { |byte| format("%%%02X", byte) }.join }
    end

    def self.html_escape(text) = text.html_safe? ? text : CGI.escape_html(text).html_safe
    def self.h(text) = html_escape(text)
  end

  def initialize(template, **)
    @template = template
  end

  def result(_binding = nil)
    return @template unless @template.include?("<%")

    steps = Native.split_template(@template).map do |kind, text|
      {"text" => "__printed << #{text.inspect}", "output" => "__printed << (#{text}\n).to_s", "code" => text}[kind]
    end
    program = Fixtura::Loader.compile("__printed = +''\n#{steps.join("\n")}\n__printed")
    __whole($__losses, Fixtura::TOP.instance_eval(&program))
  rescue NameError => e
    raise NeedsApp, e.message
  end
end

class Object
  # Only ever handed to ERB#result, where local variables are then out of reach.
  def binding = nil unless method_defined?(:binding)
end
