module TZInfo
  module DataSources
    # Reads a zone when it is named. TZInfo's own source first goes through the files of all zones and countries.
    class NamedZones < ZoneinfoDataSource
      def initialize # rubocop:disable Lint/MissingSuper
        DataSource.instance_method(:initialize).bind_call(self)
        @zoneinfo_dir = Fixtura::Clock::ZONES_FOLDER
        deduper = ConcurrentStringDeduper.new
        @zoneinfo_reader = ZoneinfoReader.new(PosixTimeZoneParser.new(deduper), deduper)
      end

      %i[data_timezone_identifiers country_codes get_country_info].each do |name|
        define_method(name) { |*arguments| (@all_zones ||= ZoneinfoDataSource.new).public_send(name, *arguments) }
      end

      protected

      # UTC needs no tzdata.
      def load_timezone_info(identifier)
        return super unless %w[UTC Etc/UTC].include?(identifier)

        ConstantOffsetDataTimezoneInfo.new(identifier, TimezoneOffset.new(0, 0, "UTC"))
      end

      def validate_timezone_identifier(identifier)
        return identifier if identifier.is_a?(String) && identifier.match?(%r{\A[A-Z][\w+/-]*\z})

        raise InvalidTimezoneIdentifier, "Invalid identifier: #{identifier.inspect}"
      end
    end
  end

  DataSource.set(DataSources::NamedZones.new)
end
