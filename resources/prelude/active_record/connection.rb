module ActiveRecord
  # Answers what can be told from the schema and from the kind of database. It runs no query.
  module Connection
    NAMES = {"sqlite3" => "SQLite", "postgresql" => "PostgreSQL", "postgis" => "PostGIS", "mysql2" => "Mysql2",
             "trilogy" => "Trilogy"}.freeze

    extend Fixtura::Unknowns::Incomplete

    @primary_keys = {}

    class << self
      # As database.yml names it.
      attr_accessor :adapter
      # The keys of all tables, so that the parent need not be asked for each model.
      attr_writer :primary_keys

      def adapter_name = NAMES.fetch(adapter, "SQLite")
      def postgresql? = adapter_name.start_with?("Post")
      def mysql? = %w[Mysql2 Trilogy].include?(adapter_name)
      def schema_cache = self

      def max_identifier_length
        postgresql? ? 63 : 64
      end
      alias table_name_length max_identifier_length
      alias index_name_length max_identifier_length

      def table_alias_length
        mysql? ? 256 : max_identifier_length
      end

      def quote_column_name(name)
        mysql? ? "`#{name}`" : "\"#{name}\""
      end

      def quote_table_name(name) = name.to_s.split(".").map { |part| quote_column_name(part) }.join(".")

      %i[foreign_keys check_constraints json views datetime_with_precision expression_index
         virtual_columns].each do |name|
        define_method("supports_#{name}?") { true }
      end
      def supports_partial_index? = !mysql?
      def supports_extensions? = postgresql?
      def supports_comments? = adapter_name != "SQLite"

      def table(name)
        found = Fixtura::Channel.ask("table", in_schema(name))
        raise NeedsApp, "the schema has no table #{name}" unless found

        found
      end

      def primary_key(name) = @primary_keys[in_schema(name)] || table(name)["primary_key"]
      def column_exists?(name, column, *) = table(name)["defaults"].key?(column.to_s)

      def table_exists?(name)
        raise NeedsApp, "only a database can tell whether it has #{name}" if @primary_keys.empty?

        @primary_keys.key?(in_schema(name))
      end
      alias data_source_exists? table_exists?

      private

      # A schema.rb leaves the app's prefix and suffix out.
      def in_schema(name)
        name = name.to_s.delete_prefix("public.")
        return name if @primary_keys.key?(name)

        name.delete_prefix(Base.table_name_prefix).delete_suffix(Base.table_name_suffix)
      end
    end
  end
end
