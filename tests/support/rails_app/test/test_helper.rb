require_relative "../config/environment"
require "active_record/fixtures"

ActiveRecord::Migration.suppress_messages { load Rails.root.join("db/schema.rb") }

# Ids that differ from those of Rails.
module ActiveRecord
  class FixtureSet
    class << self
      remove_method :identify

      def identify(label, _type = :integer) = 1000 + label.to_s.size
    end
  end
end
