# Speaks the worker's protocol from inside the app's own Rails.
require "json"
require "active_record/fixtures"
require "active_support/test_case"
require "active_support/testing/time_helpers"

class FixtureOutput
  def explain(error) = AppBridge.explain(error)
end

module AppBridge
  CHANGED_BY_RUNNING = %r{\A(/proc|/sys|/dev|tmp/cache|tmp/pids)/|\.(log|sqlite3?(-\w+)?)\z}

  # A preview must not store files, so the parent is told of them and copies them when it loads.
  module DeferredUpload
    def upload_without_unfurling(io)
      AppBridge.output.uploads << {"key" => key, "path" => io.path, "service" => service_name}
    end
  end

  # Gives real models the facts that the sandbox's models record as they are declared.
  module ModelFacts
    def database_name = connection_db_config.name
    def plain_text_columns = encrypted_attributes.select { |name| reads_plain_text?(type_for_attribute(name.to_s)) }
    def reads_plain_text?(type) = type.send(:support_unencrypted_data?)
    def json_columns = attribute_types.select { |_name, type| stores_json?(type) }.keys
    def json_attributes = attribute_types.select { |_name, type| type.is_a?(ActiveRecord::Type::Json) }.keys

    def stores_json?(type)
      return false unless type.is_a?(ActiveRecord::Type::Serialized)

      coder = type.coder
      coder = coder.instance_variable_get(:@coder) while coder.instance_variable_defined?(:@coder)
      coder_class = coder.is_a?(Module) ? coder : coder.class
      coder == ::JSON || coder_class.name == "ActiveRecord::Coders::JSON"
    end
  end

  class << self
    include ActiveSupport::Testing::TimeHelpers

    attr_reader :output

    def serve
      channel = STDOUT.dup # rubocop:disable Style/GlobalStdStream
      $stdout.reopen($stderr)
      STDIN.each_line do |line| # rubocop:disable Style/GlobalStdStream
        request = JSON.parse(line.force_encoding("UTF-8"))
        channel.puts("\x1e#{JSON.generate(answer(request))}")
        channel.flush
      end
      # A plain exit would run the tests, since the test helper has asked Minitest to run at exit.
      exit!(0)
    end

    def answer(request)
      send("do_#{request.fetch("do")}", request)
    rescue StandardError, ScriptError, SystemExit => e
      {"fatal" => "#{e.class}: #{e.message}"}
    end

    def explain(error)
      return {"kind" => "limit"} if error.is_a?(FixtureOutput::TooLarge)

      {"kind" => "erb", "message" => error.message.lines.first.to_s.strip}
    end

    def do_boot(request)
      load_test_helper(request["helpers"].first)
      ActiveSupport::TestCase.include(ActiveRecord::TestFixtures)
      ActiveRecord::Base.extend(ModelFacts)
      Rails.application.eager_load!
      load_framework_models
      travel_to(Time.at(request["seconds"]).utc) if request["freezes"]
      encrypts = "ActiveRecord::Encryption".safe_constantize&.config&.encrypt_fixtures
      FixtureFacts.of_app(ActiveRecord::Base.descendants, encrypts).merge("settings" => settings, **provenance)
    end

    def load_test_helper(path)
      $LOAD_PATH.unshift(*%w[test spec].map { |folder| Rails.root.join(folder).to_s })
      require Rails.root.join(path).to_s if path
    end

    # The files that the facts may have come from, and whether only this Rails can tell the ids.
    def provenance
      return {"changes_ids" => changes_ids?} unless defined?(FixturaNotedReads)

      files = ($LOADED_FEATURES.grep(%r{\A/}) + data_files).map { |path| path.delete_prefix("#{Rails.root}/") }
      {"files" => files.grep_v(CHANGED_BY_RUNNING).uniq, "changes_ids" => changes_ids?}
    end

    def data_files = FixturaNotedReads.finish.reject { |path| File.directory?(path) }

    def changes_ids?
      rails_file = Object.const_source_location("ActiveRecord::FixtureSet::MAX_ID")[0]
      makers = %i[identify composite_identify].select { |name| ActiveRecord::FixtureSet.respond_to?(name) }
      makers.any? { |name| ActiveRecord::FixtureSet.method(name).source_location[0] != rails_file }
    end

    def do_validate(request) = {"failures" => FixtureValidation.new(request["sets"]).failures}

    def settings
      {"verifies_foreign_keys" => ActiveRecord.try(:verify_foreign_keys_for_fixtures) || false,
       "protected_environments" => ActiveRecord::Base.protected_environments,
       "escapes_html" => ActiveSupport.escape_html_entities_in_json}
    end

    def do_render(request)
      @output = FixtureOutput.new(request["most_bytes"])
      path = Rails.root.join(request["file"]).to_s
      @output.run(request["code"], path)
      @output.reply
    rescue StandardError, ScriptError, FixtureOutput::TooLarge => e
      line = [e.message, *e.backtrace].join("\n")[/#{Regexp.escape(path)}:(\d+)/, 1].to_i
      {"error" => explain(e).merge("line" => line, "segment" => @output.segment)}
    end

    # Each question is ["identify", label, type], ["composite", label, key], ["serialize_uuid", value] or,
    # to "encrypt" or "decrypt", [that word, model, attribute, value], and for "encrypt" the record's label.
    def do_answer(request)
      {"answers" => request["questions"].map { |kind, *about| send(kind, *about) }}
    end

    delegate :identify, :composite, :serialize_uuid, to: FixtureFacts
    def encrypt(model, attribute, value, _label) = type_of(model, attribute).serialize(value)

    # A value that these keys cannot read stays as it is.
    def decrypt(model, attribute, value)
      type_of(model, attribute).deserialize(value)
    rescue ActiveRecord::Encryption::Errors::Base
      value
    end

    # The table may not exist until the load that is asking makes it. The test database then tells the columns.
    def type_of(name, attribute)
      # With ignore_case the class's body needs the columns, and to load the class again would encrypt twice.
      ActiveRecord::Base.establish_connection(:test) if ActiveRecord::Base.connection.tables.empty?
      model = name.constantize
      model.establish_connection(:test) unless model.table_exists?
      model.type_for_attribute(attribute)
    end

    def load_framework_models
      %w[ActionText::RichText ActionMailbox::InboundEmail ActiveStorage::Attachment].each(&:safe_constantize)
      return unless "ActiveStorage::Blob".safe_constantize

      require "active_storage/fixture_set"
      ActiveStorage::Blob.prepend(DeferredUpload)
      ActiveStorage::FixtureSet.file_fixture_path ||= Rails.root.join("test/fixtures/files").to_s
    end
  end
end

AppBridge.serve
