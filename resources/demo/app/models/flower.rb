class Flower < ApplicationRecord
  has_and_belongs_to_many :bees
end
