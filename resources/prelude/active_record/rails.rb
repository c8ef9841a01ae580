# Rails' configuration and fixture API, as far as fixtures and test helpers use them.

module Rails
  # Takes any setting, and gives back those that were made.
  class Settings
    def initialize(path = "config")
      @path = path
      @values = {}
    end

    def [](name) = @values[name]
    def to_s = raise(NeedsApp, "#{@path} is not set where the sandbox can see it")
    alias inspect to_s
    def to_prepare = yield
    def after_initialize = yield(Rails)

    def method_missing(name, *arguments)
      return @values[name.to_s.chop.to_sym] = arguments[0] if name.end_with?("=")

      to_s unless arguments.empty?
      @values.fetch(name) { @values[name] = Settings.new("#{@path}.#{name}") }
    end
  end

  class << self
    attr_accessor :root

    def env = ENV["RAILS_ENV"].inquiry
    def configuration = @configuration ||= Settings.new
    alias config configuration
    alias reloader configuration
    def configure(&block) = instance_eval(&block)
    def application = self
    def credentials = raise(NeedsApp, "credentials are encrypted with the app's key")
  end
end

module ActiveSupport
  class TestCase
    class << self
      def fixture_class_names = TestCase.instance_variable_get(:@names) || TestCase.instance_variable_set(:@names, {})
      def set_fixture_class(names) = fixture_class_names.merge!(names.stringify_keys)
      def fixture_paths = Rails.config[:fixture_paths] || (Rails.config.fixture_paths = [])
      def file_fixture_path = ActiveStorage::FixtureSet.file_fixture_path

      def fixture_paths=(paths)
        Rails.config.fixture_paths = Array.wrap(paths)
      end
      alias fixture_path= fixture_paths=
    end
  end

  def self.on_load(hook, &block)
    {active_record_fixture_set: ActiveRecord::FixtureSet, active_support_test_case: TestCase,
     active_record: ActiveRecord::Base, action_text_record: ActionText::Record, action_text_rich_text: ActionText::RichText,
     active_storage_record: ActiveStorage::Record, active_storage_blob: ActiveStorage::Blob,
     active_storage_attachment: ActiveStorage::Attachment, action_mailbox_inbound_email: ActionMailbox::InboundEmail}[hook]&.class_eval(&block)
  end

  JSON = Module.new do
    def self.encode(object) = object.to_json
    def self.decode(text) = ::JSON.parse(text)
  end
end

module RSpec
  # All that matters here is where the fixtures are.
  class Configuration
    delegate :fixture_paths, :fixture_paths=, :fixture_path=, to: :test_case
    def test_case = ActiveSupport::TestCase
    def method_missing(*) = nil
  end

  def self.configure = yield(Configuration.new)
end

module ActiveRecord
  class FixtureSet
    MAX_ID = (2**30) - 1

    class << self
      def context_class = @context_class ||= Class.new
      def identify(label, type = :integer) = Native.identify(label.to_s, type == :uuid)

      def composite_identify(label, key)
        key.each_with_index.to_h { |part, index| [part, Native.composite_part(identify(label), index)] }.with_indifferent_access
      end
    end
  end

  module Fixtures
    def self.method_missing(name, *arguments)
      Sandbox.old_spelling("Fixtures.#{name}")
      FixtureSet.send(name, *arguments)
    end
  end
end
Fixtures = ActiveRecord::Fixtures

module ActiveStorage
  class FixtureSet
    # Where the desktop's table of types and Rails' own differ.
    CONTENT_TYPES = {"application/x-zerosize" => "application/octet-stream", "audio/x-wav" => "audio/x-wav",
                     "application/x-yaml" => "text/x-yaml", "application/yaml" => "text/x-yaml"}.freeze

    class << self
      attr_writer :file_fixture_path

      def file_fixture_path = @file_fixture_path || Rails.root.join(Dir.exist?("test/fixtures") ? "test" : "spec", "fixtures/files")

      def blob(filename:, **attributes)
        path = File.join(file_fixture_path, filename)
        data = File.read(path)
        type = Native.ask("content_type", path)
        row = {key: Blob.generate_unique_secure_token, filename: filename, content_type: CONTENT_TYPES.fetch(type, type),
               metadata: {identified: true}, service_name: Rails.config.active_storage[:service], byte_size: data.bytesize,
               checksum: Digest::MD5.base64digest(data)}.merge(attributes)
        Sandbox.output.uploads << {"key" => row[:key], "path" => path, "service" => row[:service_name].to_s}
        row.transform_values { |value| value.is_a?(Hash) ? value.to_json : value }.compact.to_json
      end
    end
  end
end
