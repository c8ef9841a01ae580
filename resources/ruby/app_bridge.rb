# Speaks the worker's protocol from inside the app's own Rails.
require "json"
require "active_record/fixtures"
require "active_support/test_case"
require "active_support/testing/time_helpers"

class FixtureOutput
  def explain(error) = AppBridge.explain(error)
end

module AppBridge
  # A preview must not store files, so the parent is told of them and copies them when it loads.
  module DeferredUpload
    def upload_without_unfurling(io)
      AppBridge.output.uploads << {"key" => key, "path" => io.path, "service" => service_name}
    end
  end

  module DatabaseName
    def database_name = connection_db_config.name
  end

  class << self
    include ActiveSupport::Testing::TimeHelpers

    attr_reader :output

    def serve
      channel = STDOUT.dup # rubocop:disable Style/GlobalStdStream
      $stdout.reopen($stderr)
      while (line = STDIN.gets) # rubocop:disable Style/GlobalStdStream
        channel.puts("\x1e#{JSON.generate(answer(JSON.parse(line.force_encoding("UTF-8"))))}")
        channel.flush
      end
      # The test helper has asked Minitest to run at exit.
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
      $LOAD_PATH.unshift(*%w[test spec].map { |folder| Rails.root.join(folder).to_s })
      request["helpers"].first(1).each { |path| require Rails.root.join(path).to_s }
      ActiveSupport::TestCase.include(ActiveRecord::TestFixtures)
      ActiveRecord::Base.extend(DatabaseName)
      Rails.application.eager_load!
      load_framework_models
      travel_to(Time.at(request["seconds"]).utc) if request["freezes"]
      encrypts = "ActiveRecord::Encryption".safe_constantize&.config&.encrypt_fixtures
      FixtureFacts.of_app(ActiveRecord::Base.descendants, encrypts).merge("settings" => settings)
    end

    def settings
      {"verifies_foreign_keys" => ActiveRecord.try(:verify_foreign_keys_for_fixtures) || false,
       "protected_environments" => ActiveRecord::Base.protected_environments,
       "escapes_html" => ActiveSupport.escape_html_entities_in_json}
    end

    def do_render(request)
      @output = FixtureOutput.new(request["most_bytes"])
      path = Rails.root.join(request["file"]).to_s
      @output.context.instance_eval(request["code"], path, 1)
      @output.reply
    rescue StandardError, ScriptError, FixtureOutput::TooLarge => e
      line = [e.message, *e.backtrace].join("\n")[/#{Regexp.escape(path)}:(\d+)/, 1].to_i
      {"error" => explain(e).merge("line" => line, "segment" => @output.segment)}
    end

    # Each question is ["identify", label, type], ["composite", label, key] or ["encrypt", model, attribute, value].
    def do_answer(request)
      {"answers" => request["questions"].map { |kind, *about| send(kind, *about) }}
    end

    def identify(label, type) = ActiveRecord::FixtureSet.identify(label, type.to_sym)
    def composite(label, key) = ActiveRecord::FixtureSet.composite_identify(label, key).values_at(*key)
    def encrypt(model, attribute, value) = model.constantize.type_for_attribute(attribute).serialize(value)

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
