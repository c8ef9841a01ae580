# The list of a user's roles, with its join table.
module Rolify
  def self.configure(*) = nil
  def self.resource_types = []

  def rolify(options = {})
    role = options.fetch(:role_cname, "Role")
    table = options[:role_join_table_name] || [name, role].map { |one| one.tableize.tr("/", "_") }.join("_")
    has_and_belongs_to_many :roles, class_name: role.camelize, join_table: table
  end

  def resourcify(*) = nil
  def scopify = nil
end
ActiveRecord::Base.extend(Rolify)
