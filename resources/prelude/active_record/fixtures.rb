# Rails' fixture API, as far as fixtures and test helpers use it.

module ActiveSupport
  # The real ones need Minitest, and would load the app's constants in their own way.
  remove_const(:TestCase)
  remove_const(:Dependencies)

  class TestCase
    extend Fixtura::Unknowns::Incomplete

    @fixture_class_names = {}
    @fixture_paths = []

    # All kinds of test share these.
    class << self
      def shared(name) = TestCase.instance_variable_get("@#{name}")
      def share(name, value) = TestCase.instance_variable_set("@#{name}", value)

      def fixture_class_names = shared(:fixture_class_names)
      def set_fixture_class(names) = fixture_class_names.merge!(names.stringify_keys)
      def fixture_paths = shared(:fixture_paths)
      def file_fixture_path = ActiveStorage::FixtureSet.file_fixture_path
      def own_file_fixture_path = shared(:file_fixture_path)
      def all_fixtures? = shared(:all_fixtures)

      def fixtures(*names)
        loads_all = all_fixtures? || names.flatten.first == :all
        share(:all_fixtures, loads_all)
        share(:named_sets, Array(shared(:named_sets)) | names.flatten.map(&:to_s))
      end
      alias global_fixtures= fixtures

      def fixture_table_names = set_names - (shared(:excluded_sets) || [])

      def fixture_table_names=(names)
        share(:excluded_sets, set_names - names.map(&:to_s))
      end

      def set_names
        folders = fixture_paths | ["test/fixtures"]
        folders.flat_map { |folder| Dir.glob("**/*.yml", base: folder) }.map { |path| path.delete_suffix(".yml") }
      end

      # Their blocks run with the tests, after the fixtures are loaded.
      %i[setup teardown test parallelize parallelize_setup parallelize_teardown].each do |name|
        define_method(name) { |*| nil }
      end

      def fixture_paths=(paths)
        share(:fixture_paths, Array.wrap(paths))
      end
      alias fixture_path= fixture_paths=

      def file_fixture_path=(path)
        ActiveStorage::FixtureSet.file_fixture_path = share(:file_fixture_path, path.to_s)
      end
    end
  end
end

module ActionDispatch
  class IntegrationTest < ActiveSupport::TestCase; end
end

module RSpec
  # All that matters here is where the fixtures are.
  class Configuration
    delegate :fixture_paths, :fixture_paths=, :fixture_path=, :file_fixture_path=, :global_fixtures=, to: :test_case
    def test_case = ActiveSupport::TestCase
    def method_missing(*) = nil
  end

  def self.configure = yield(Configuration.new)
end

module ActiveRecord
  class FixtureSet
    MAX_ID = (2**30) - 1

    extend GlobalIds

    class File; end
    class ModelMetadata; end
    class TableRow; end
    class TableRows; end

    class << self
      def context_class = @context_class ||= Class.new
      def identify(label, type = :integer) = usual_id(label, type)

      def usual_id(label, type)
        return Digest::UUID.uuid_v5(Digest::UUID::OID_NAMESPACE, label.to_s) if type == :uuid

        Zlib.crc32(label.to_s) % MAX_ID
      end

      def composite_identify(label, key)
        parts = key.each_with_index.to_h { |part, index| [part, (identify(label) << index) % MAX_ID] }
        parts.with_indifferent_access
      end
    end
  end

  class Fixture; end

  module Fixtures
    def self.method_missing(name, *arguments)
      return super unless FixtureSet.respond_to?(name)

      Fixtura::Sandbox.old_spelling("Fixtures.#{name}")
      FixtureSet.send(name, *arguments)
    end
  end
end
Fixtures = ActiveRecord::Fixtures

{active_record: ActiveRecord::Base, active_record_fixture_set: ActiveRecord::FixtureSet,
 active_record_fixtures: ActiveSupport::TestCase, active_support_test_case: ActiveSupport::TestCase,
 action_text_record: ActionText::Record, action_text_rich_text: ActionText::RichText,
 active_storage_record: ActiveStorage::Record, active_storage_blob: ActiveStorage::Blob,
 active_storage_attachment: ActiveStorage::Attachment,
 action_mailbox_inbound_email: ActionMailbox::InboundEmail}.each do |hook, base|
  ActiveSupport.run_load_hooks(hook, base)
end
