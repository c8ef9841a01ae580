class Person < ActiveRecord::Base
  acts_as_tree
  encrypts :secret if respond_to?(:encrypts)
end
