# The link to the parent. Left and right come from callbacks, which fixtures do not run.
ActiveRecord::Base.define_singleton_method(:acts_as_nested_set) do |options = {}|
  belongs_to :parent, class_name: "::#{base_class.name}", foreign_key: options.fetch(:parent_column, "parent_id"),
                      primary_key: options.fetch(:primary_column, "id"), polymorphic: options[:polymorphic]
end
