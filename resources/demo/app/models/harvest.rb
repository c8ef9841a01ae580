class Harvest < ApplicationRecord
  belongs_to :hive
end
