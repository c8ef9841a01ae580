# The path is a plain column. There is an association only where the parent or the root has a column of its own.
module Ancestry
  SETTINGS = Rails::Settings.new("Ancestry")

  def self.method_missing(name, *arguments) = SETTINGS.send(name, *arguments)
end

ActiveRecord::Base.define_singleton_method(:has_ancestry) do |options = {}|
  %i[parent root].each do |link|
    next if !options[link] || options[:associations] == false

    column = [true, :virtual].include?(options[link]) ? "#{link}_id" : options[link]
    belongs_to link, class_name: "::#{name}", foreign_key: column
  end
end
