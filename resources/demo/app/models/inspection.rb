class Inspection < ApplicationRecord
  belongs_to :hive
  belongs_to :keeper
end
