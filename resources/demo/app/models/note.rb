class Note < ApplicationRecord
  belongs_to :subject, polymorphic: true
  belongs_to :author, class_name: "Keeper", optional: true
end
