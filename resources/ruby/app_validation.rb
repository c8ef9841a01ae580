# Puts rows into the test database, runs the models' validations on them, and rolls all of it back.
class FixtureValidation
  # Each set has a name, a table, the model whose connection it uses, its key's columns if it is to be validated,
  # and its rows, each with a label, the columns that it gives, and its key.
  def initialize(sets)
    raise "Validations run only in the test environment, and this is #{Rails.env}." unless Rails.env.test?

    @sets = sets
  end

  # Each is [set, label, attribute, message].
  def failures
    found = nil
    by_connection = @sets.group_by { |set| model_of(set).connection }
    rolled_back(by_connection.keys) do
      by_connection.each { |connection, sets| replace_rows(connection, sets) }
      found = @sets.select { |set| set["key"] }.flat_map { |set| failures_of_set(set) }
    end
    found
  end

  private

  def model_of(set) = set["model"]&.constantize || ActiveRecord::Base

  def rolled_back(connections, &block)
    return yield if connections.empty?

    # Not joinable, so that a transaction of the app's is a savepoint within this one.
    connections.first.transaction(requires_new: true, joinable: false) do
      rolled_back(connections.drop(1), &block)
      raise ActiveRecord::Rollback
    end
  end

  def replace_rows(connection, sets)
    connection.disable_referential_integrity do
      sets.map { |set| set["table"] }.uniq.each do |table|
        connection.execute("DELETE FROM #{connection.quote_table_name(table)}")
      end
      sets.each { |set| set["rows"].each { |row| insert(connection, set["table"], row["values"]) } }
    end
  end

  def insert(connection, table, values)
    columns = values.keys.map { |name| connection.quote_column_name(name) }.join(", ")
    literals = values.values.map { |value| connection.quote(from_wire(value)) }.join(", ")
    body = values.empty? ? connection.empty_insert_statement_value : "(#{columns}) VALUES (#{literals})"
    connection.execute("INSERT INTO #{connection.quote_table_name(table)} #{body}")
  end

  def from_wire(value)
    return value unless value.is_a?(Hash)

    ActiveModel::Type::Binary::Data.new([value["hex"]].pack("H*"))
  end

  def failures_of_set(set)
    model = model_of(set)
    set["rows"].select { |row| row["key"] }.flat_map do |row|
      failures_of_record(model, set["key"].zip(row["key"]).to_h).map { |failure| [set["name"], row["label"], *failure] }
    end
  end

  # A callback may write, and a failing query would spoil the transaction, so each record has a savepoint.
  def failures_of_record(model, key)
    found = nil
    rolled_back([model.connection]) do
      record = model.base_class.unscoped.find_by!(key)
      record.validate
      found = record.errors.map { |error| [error.attribute.to_s, error.full_message] }
    end
    found
  rescue StandardError, ScriptError => e
    [["", "#{e.class}: #{e.message.lines.first&.strip}"]]
  end
end
