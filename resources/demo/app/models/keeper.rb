class Keeper < ApplicationRecord
  belongs_to :mentor, class_name: "Keeper", optional: true
  has_many :apiaries

  enum :role, %i[apprentice keeper master]
end
