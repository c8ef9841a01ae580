class Hive < ApplicationRecord
  belongs_to :apiary
  has_many :bees
  has_many :notes, as: :subject

  enum :design, {langstroth: 0, warre: 1, top_bar: 2}
end
