# The models of tags and taggings, and the lists that lead to them.
module ActsAsTaggableOn
  SETTINGS = Rails::Settings.new("ActsAsTaggableOn")
  SETTINGS.tags_table = :tags
  SETTINGS.taggings_table = :taggings

  def self.setup = yield(SETTINGS)
  def self.method_missing(name, *arguments) = SETTINGS.send(name, *arguments)

  class Tag < ActiveRecord::Base
    def self.table_name = SETTINGS.tags_table.to_s
  end

  class Tagging < ActiveRecord::Base
    def self.table_name = SETTINGS.taggings_table.to_s

    belongs_to :tag, class_name: "::ActsAsTaggableOn::Tag"
    belongs_to :taggable, polymorphic: true
    belongs_to :tagger, polymorphic: true
  end

  module Macros
    def acts_as_taggable = acts_as_taggable_on(:tags)
    def acts_as_tagger(*) = list_tags(:owned_tags, :owned_taggings, :tagger)
    def acts_as_taggable_tenant(*) = nil

    def acts_as_taggable_on(*contexts)
      list_tags(:base_tags, :taggings, :taggable)
      contexts.flatten.compact.each { |name| list_tags(name, "#{name.to_s.singularize}_taggings", :taggable) }
    end
    alias acts_as_ordered_taggable acts_as_taggable
    alias acts_as_ordered_taggable_on acts_as_taggable_on

    def list_tags(name, through, role)
      has_many through, as: role, class_name: "::ActsAsTaggableOn::Tagging"
      has_many name, through: through, source: :tag, class_name: "::ActsAsTaggableOn::Tag"
    end
  end
  ActiveRecord::Base.extend(Macros)
end
