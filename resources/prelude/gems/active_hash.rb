# Models whose rows are in their source or in a YAML file, which ERB may look up.
module ActiveHash
  class Base
    class << self
      def data=(rows)
        @all = []
        rows.each { |row| add(row) }
      end

      def add(row)
        last_id = all.map(&:id).grep(Integer).max || 0
        record = new({id: last_id + 1}.merge(row.symbolize_keys))
        all << record
        name_constant(record)
        record
      end
      alias create add
      alias create! add

      def all = @all ||= []
      def where(wanted) = all.select { |record| record.matches?(wanted) }
      def find_by(wanted) = where(wanted).first
      def find(id) = find_by!(id: id)
      def primary_key = "id"
      def defaults = @defaults ||= {}
      def fields(*names) = names.each { |name| field(name) }
      delegate :first, :last, :count, :pluck, to: :all

      def field(name, default: nil)
        defaults[name.to_sym] = default
      end

      def find_by!(wanted)
        record = find_by(wanted)
        raise KeyError, "Couldn't find #{name}" unless record

        record
      end

      def method_missing(name, *values)
        return super unless name.start_with?("find_by_")

        names = name.to_s.delete_prefix("find_by_").delete_suffix("!").split("_and_")
        find_by(names.zip(values).to_h)
      end

      def enum_accessor(*names)
        @constant_fields = names
        all.each { |record| name_constant(record) }
      end

      private

      def name_constant(record)
        words = (@constant_fields || []).map { |name| record[name] }.join("_")
        const_set(words.gsub(/\W+/, "_").gsub(/\A_|_\z/, "").upcase, record) unless words.empty?
      end
    end

    attr_reader :attributes

    def initialize(attributes)
      @attributes = self.class.defaults.merge(attributes)
    end

    def [](name) = attributes[name.to_sym]
    def id = self[:id]

    def method_missing(name, *)
      return super unless attributes.key?(name)

      self[name]
    end

    def matches?(wanted)
      wanted.all? { |name, value| [value].flatten.map(&:to_s).include?(self[name].to_s) }
    end
  end

  Enum = Module.new

  module Associations
    def self.included(model)
      %i[belongs_to has_many has_one].each { |macro| model.define_singleton_method(macro) { |*| nil } }
    end

    module ActiveRecordExtensions
      def belongs_to_active_hash(name, options = {}) = belongs_to(name, options)
    end
  end
end

module ActiveYaml
  class Base < ActiveHash::Base
    class_attribute :root_path, :filename

    class << self
      def set_root_path(path)
        self.root_path = path
      end

      def set_filename(name)
        self.filename = name
      end

      def all
        self.data = rows unless @all
        @all
      end

      def rows
        path = File.expand_path("#{filename || name.tableize}.yml", root_path || Dir.pwd)
        rows = YAML.load(ERB.new(File.read(path)).result)
        return rows unless rows.is_a?(Hash)

        rows.map { |key, row| {"key" => key}.merge(row) }
      end
    end
  end
end
