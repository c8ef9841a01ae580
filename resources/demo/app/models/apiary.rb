class Apiary < ApplicationRecord
  belongs_to :keeper
  has_many :hives
end
