# The model of versions.
module PaperTrail
  module VersionConcern
    def self.included(model) = model.belongs_to(:item, polymorphic: true)
  end

  class Version < ActiveRecord::Base
    include VersionConcern
  end
end

ActiveRecord::Base.define_singleton_method(:has_paper_trail) { |*| nil }
