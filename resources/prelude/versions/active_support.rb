# What the app's Active Support has, or does otherwise, where that is not the sandbox's 6.1 or 7.2.
versions = Fixtura::Versions

# Rails 7.0
versions.supply(Enumerable) do
  def minimum(key) = map(&key).min
  def maximum(key) = map(&key).max
  def in_order_of(key, series) = series.flat_map { |value| select { |item| key.to_proc.call(item) == value } }

  def sole
    raise ArgumentError, "expected one item, and found #{count}" unless count == 1

    first
  end
end
versions.supply(Pathname) { def existence = (self if exist?) }
ActiveSupport::TimeWithZone.singleton_class.remove_possible_method(:name) if Rails.since?("7.1")

# A namespace that is spelt as a UUID counts by its bytes, and with older defaults by its text.
Digest::UUID.define_singleton_method(:uuid_from_hash) do |digest, namespace, name|
  by_bytes = Rails.configuration.known(:active_support, :use_rfc4122_namespaced_uuids)
  by_bytes = true if Rails.since?("7.1") || (by_bytes.nil? && Rails.configuration.defaults_since?(7.0))
  namespace = [namespace.delete("-")].pack("H*") if by_bytes && namespace.bytesize == 36
  hex = digest.hexdigest(namespace.b + name.b)
  version = digest.name.end_with?("MD5") ? 3 : 5
  variant = (8 + (hex[16].hex % 4)).to_s(16)
  "#{hex[0, 8]}-#{hex[8, 4]}-#{version}#{hex[13, 3]}-#{variant}#{hex[17, 3]}-#{hex[20, 12]}"
end

# Rails 7.1
versions.supply(String) { def downcase_first = sub(/\A./, &:downcase) }
versions.supply(DateAndTime::Calculations) { def quarter = ((month - 1) / 3) + 1 }
versions.supply(Numeric) { def zettabytes = exabytes * 1024 }
versions.supply(Digest::UUID.singleton_class) { def nil_uuid = "00000000-0000-0000-0000-000000000000" }
if Rails.since?("7.1")
  if versions::OWN_SUPPORT.start_with?("6")
    # Ruby's own sum is more exact with floats.
    Enumerable.define_method(:sum) { |start = nil, &block| _original_sum_with_required_identity(start || 0, &block) }
  end
  versions.supply(Object) do
    def with(**attributes)
      before = attributes.to_h { |name, _value| [name, public_send(name)] }
      attributes.each { |name, value| public_send("#{name}=", value) }
      yield self
    ensure
      before&.each { |name, value| public_send("#{name}=", value) }
    end
  end
end

# Rails 8.0
if Rails.since?("8.0")
  ActiveSupport::TimeWithZone.define_method(:inspect) { "#{strftime("%F %T.%9N")} #{zone} #{formatted_offset}" }
end

# Rails 8.1
if Rails.since?("8.1")
  # Letters beyond ASCII get their capitals too.
  ActiveSupport::Inflector.singleton_class.prepend(Module.new do
    def humanize(text, capitalize: true, **)
      words = super.gsub(/[^[:ascii:]]/, &:downcase)
      capitalize ? words.sub(/\A[[:alpha:]]/, &:upcase) : words
    end

    def titleize(text, **) = super.gsub(/\b(?<!\w['’`()])\p{Lower}/, &:upcase)
  end)

  ActiveSupport::JSON.singleton_class.prepend(Module.new do
    def encode(*)
      return super unless Rails.configuration.known(:active_support, :escape_js_separators_in_json) == false

      separators = {"\\u2028" => "\u2028", "\\u2029" => "\u2029"}
      super.gsub(/\\(u202[89]|.)/) { |escape| separators.fetch(escape, escape) }
    end
  end)
end
