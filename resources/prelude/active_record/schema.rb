module ActiveRecord
  # Runs a schema.rb and lists its calls, which the parent turns into tables.
  class Schema
    # Stands for SQL that cannot be evaluated. No database and no check understands it.
    UNKNOWN_SQL = "fixtura_unknown()".freeze

    class Table
      def initialize(schema, name)
        @schema = schema
        @name = name
      end

      def column(name, type, index: nil, **options)
        @schema.note("column", @name, name, {type: type}.merge(options))
        self.index(name, **index) if index.is_a?(Hash)
      end

      def index(columns, **options) = @schema.add_index(@name, columns, **options)
      def check_constraint(expression, **options) = @schema.add_check_constraint(@name, expression, **options)
      def unique_constraint(columns, **options) = index(columns, **options, unique: true)
      def exclusion_constraint(*) = nil
      def foreign_key(target, **options) = @schema.add_foreign_key(@name, target, **options)
      def timestamps(**options) = datetime(:created_at, :updated_at, null: false, **options)

      def references(name, polymorphic: false, type: :bigint, foreign_key: false, index: nil, **options)
        column("#{name}_type", :string, **options) if polymorphic
        column("#{name}_id", type, **options)
        self.index([*("#{name}_type" if polymorphic), "#{name}_id"], **index) if index.is_a?(Hash)
        return unless foreign_key

        target = foreign_key[:to_table] if foreign_key.is_a?(Hash)
        self.foreign_key(target || name.to_s.pluralize, column: "#{name}_id")
      end
      alias belongs_to references

      # Each adapter and extension adds column types of its own.
      def method_missing(type, *names)
        options = names.extract_options!
        names.each { |name| column(name, type, **options) }
      end
    end

    class << self
      attr_accessor :calls

      def [](version) = new(version)
      def define(**options, &block) = new(nil).define(**options, &block)

      def load_schema_migrations(path)
        new(nil).note("migrations", nil, File.read(path).split(/^__END__\r?$/).last.split)
      end
    end

    def initialize(version)
      @version = version
    end

    def define(**options, &block)
      note("define", nil, @version, options)
      instance_eval(&block)
    end

    def note(verb, table, subject, options = {})
      Schema.calls << {verb: verb, table: table, subject: subject, options: plain_options(options)}
    end

    def create_table(name, **options, &columns)
      note("table", name, nil, options)
      columns&.call(Table.new(self, name))
    end

    def create_virtual_table(name, kind, arguments) = note("virtual_table", name, kind, {arguments: arguments})
    def create_view(name, *, **options) = note("view", name, options[:sql_definition], options.slice(:materialized))
    def create_enum(name, values, **) = note("enum", name, values)
    def add_index(table, columns, **options) = note("index", table, columns, options)
    def add_check_constraint(table, expression, **options) = note("check", table, expression, options)
    def add_unique_constraint(table, columns, **options) = add_index(table, columns, **options, unique: true)

    def add_foreign_key(table, target, **options)
      note("foreign_key", table, target, options.merge(singular: target.to_s.singularize))
    end

    def add_column(table, name, type, **options) = Table.new(self, table).column(name, type, **options)
    def add_reference(table, name, **options) = Table.new(self, table).references(name, **options)
    def change_table(name, **) = yield(Table.new(self, name))
    def connection = Connection

    # Extensions, schemas, functions and triggers hold no fixtures. Some are declared by a chain of calls.
    def method_missing(name, *arguments)
      return Connection.send(name, *arguments) if Connection.respond_to?(name) || name.end_with?("?")

      self
    end

    private

    def plain_options(options)
      options.to_h do |name, value|
        next instead_of_unknown(name, value) if Fixtura::Unknown.is?(value)
        next [name, plain_options(value)] if name == :id && value.is_a?(Hash)
        next [name, value] unless value.is_a?(Proc)

        name == :default ? [:default_expression, value.call] : [name, nil]
      end
    end

    def instead_of_unknown(name, unknown)
      case name
      when :id, :primary_key, :type then raise NeedsApp, unknown.__reason
      when :default then [:default_expression, UNKNOWN_SQL]
      when :where, :as then [name, UNKNOWN_SQL]
      else [name, nil]
      end
    end
  end
end
