# The models that Rails itself brings.
module ActionText
  def self.table_name_prefix = "action_text_"

  class Record < ActiveRecord::Base
    self.abstract_class = true
  end

  class RichText < Record
    self.table_name = "action_text_rich_texts"
    belongs_to :record, polymorphic: true
  end

  class EncryptedRichText < RichText
    encrypts :body
  end
end

module ActionMailbox
  class InboundEmail < ActiveRecord::Base
    self.table_name = "action_mailbox_inbound_emails"
    enum :status, %i[pending processing delivered failed bounced]
  end
end

module ActiveStorage
  def self.table_name_prefix = "active_storage_"

  class Record < ActiveRecord::Base
    self.abstract_class = true
  end

  class Blob < Record
    def self.generate_unique_secure_token(length: 28) = SecureRandom.base36(length)
  end

  class Attachment < Record
    belongs_to :record, polymorphic: true
    belongs_to :blob, class_name: "ActiveStorage::Blob"
  end

  class VariantRecord < Record
    belongs_to :blob, class_name: "ActiveStorage::Blob"
  end
end

module ActiveStorage
  class FixtureSet
    class << self
      attr_writer :file_fixture_path

      def file_fixture_path
        return @file_fixture_path if @file_fixture_path

        folder = Dir.exist?("test/fixtures") ? "test" : "spec"
        Rails.root.join(folder, "fixtures/files")
      end

      def blob(filename:, **attributes)
        path = File.join(file_fixture_path, filename)
        data = File.binread(path)
        type = Marcel::MimeType.for(StringIO.new(data), name: filename.to_s)
        row = {
          key: Blob.generate_unique_secure_token, filename: filename, content_type: type, metadata: {identified: true},
          service_name: attributes[:service_name] || default_service,
          byte_size: data.bytesize, checksum: Digest::MD5.base64digest(data)
        }.merge(attributes)
        Fixtura::Sandbox.output.uploads << {"key" => row[:key], "path" => path, "service" => row[:service_name].to_s}
        row.transform_values { |value| value.is_a?(Hash) ? value.to_json : value }.compact.to_json
      end

      def default_service
        Fixtura::LoadedEnvironment.fetch("storage_service") || Rails.configuration.known(:active_storage, :service)
      end
    end
  end
end
