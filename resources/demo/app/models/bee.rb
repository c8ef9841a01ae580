class Bee < ApplicationRecord
  belongs_to :hive
  has_and_belongs_to_many :flowers

  enum :caste, %i[worker drone queen]
end
