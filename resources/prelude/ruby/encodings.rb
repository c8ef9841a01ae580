# Base64, JSON, YAML, and escaping for URLs and HTML.

module Base64
  class << self
    def strict_encode64(data) = [data].pack("m0")
    def encode64(data) = strict_encode64(data).scan(/.{1,60}/).map { |line| "#{line}\n" }.join
    def decode64(text) = text.unpack1("m")
    alias strict_decode64 decode64

    def urlsafe_encode64(data, padding: true)
      text = strict_encode64(data).tr("+/", "-_")
      padding ? text : text.delete("=")
    end

    def urlsafe_decode64(text) = decode64(text.tr("_", "/").gsub("-", "+") + ("=" * (-text.size % 4)))
  end
end

class Object
  def as_json(options = nil)
    return __narrowed(options).as_json if options.present?

    case self
    when nil, true, false, Integer, BigInteger, Float, String then self
    when Hash then to_h { |key, value| [key.to_s, value.as_json] }
    when Struct then to_h.as_json
    when Symbol, BigDecimal, Pathname, Range, Regexp then to_s
    when Enumerable then map(&:as_json)
    else raise NeedsApp, "the sandbox cannot turn a #{self.class} into JSON"
    end
  end

  def to_json(options = nil)
    value = options.present? ? __narrowed(options) : self
    ActiveSupport::JSON.encode(value)
  end

  def to_yaml(options = nil)
    raise NeedsApp, "the sandbox knows no options of to_yaml" if options.present?

    YAML.dump(self)
  end

  # Applies the options `only` and `except` to the hashes at every depth.
  def __narrowed(options)
    raise NeedsApp, "the sandbox knows only `only` and `except` for JSON" unless options.except(:only, :except).empty?
    return map { |item| item.__narrowed(options) } if is_a?(Array)
    return self unless is_a?(Hash)

    kept = options[:only] ? slice(*Array(options[:only])) : except(*Array(options[:except]))
    kept.transform_values { |value| value.__narrowed(options) }
  end
end

module JSON
  class << self
    def generate(object) = Native.json_write(with_plain_times(object).as_json)
    alias dump generate
    def pretty_generate(object) = Native.json_write(with_plain_times(object).as_json, :pretty)

    def parse(text, symbolize_names: false)
      value = Native.json_read(text)
      return value unless symbolize_names

      # The wrapper lets this work on an array or a scalar too.
      {value: value}.deep_symbolize_keys[:value]
    end

    # Without Active Support's encoder a time is written as its to_s.
    def with_plain_times(object)
      return object.map { |item| with_plain_times(item) } if object.is_a?(Array)
      return object.transform_values { |item| with_plain_times(item) } if object.is_a?(Hash)

      object.is_a?(Time) ? object.to_s : object
    end
  end
end

module YAML
  PLAIN = [NilClass, TrueClass, FalseClass, Integer, BigInteger, Float, String, Symbol, Date, Time, Array, Hash].freeze

  class << self
    def dump(object)
      insist_on_plain(object)
      Native.yaml_write(object)
    end

    def load(text, symbolize_names: false, **)
      value = Native.yaml_read(text)
      return value unless symbolize_names

      # The wrapper lets this work on an array or a scalar too.
      {value: value}.deep_symbolize_keys[:value]
    end
    alias safe_load load
    alias unsafe_load load

    def load_file(path, **options) = load(File.read(path), **options)
    alias safe_load_file load_file
    alias unsafe_load_file load_file

    def insist_on_plain(object)
      raise NeedsApp, "the sandbox cannot turn a #{object.class} into YAML" unless PLAIN.include?(object.class)

      object.each { |item| insist_on_plain(item) } if object.is_a?(Enumerable)
    end
  end
end
Psych = YAML

module CGI
  HTML = {"&" => "&amp;", "<" => "&lt;", ">" => "&gt;", '"' => "&quot;", "'" => "&#39;"}.freeze

  class << self
    def escape(text) = ERB::Util.url_encode(text).gsub("%20", "+")
    def escape_html(text) = text.to_s.gsub(/[&<>"']/, HTML)
    alias escapeHTML escape_html
  end
end
