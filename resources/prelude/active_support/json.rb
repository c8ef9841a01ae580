module ActiveSupport
  class << self
    def escapes_html_in_json?
      setting = Rails.configuration.known(:active_support, :escape_html_entities_in_json)
      !false.equal?(setting)
    end

    %i[escape_html_entities_in_json escape_js_separators_in_json].each do |name|
      define_method("#{name}=") { |value| Rails.configuration.active_support[name] = value }
    end
  end

  JSON = Module.new do
    def self.decode(text) = ::JSON.parse(text)

    def self.encode(object)
      signs = ActiveSupport.escapes_html_in_json? ? %w[< > &] : []
      escapes_separators = Rails.configuration.known(:active_support, :escape_js_separators_in_json)
      signs += ["\u2028", "\u2029"] unless escapes_separators == false
      signs.inject(Native.json_write(object.as_json)) do |text, sign|
        next text unless text.include?(sign)

        text.gsub(sign) { format("\\u%04x", sign.ord) }
      end
    end
  end
end
