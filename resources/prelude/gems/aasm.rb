# A state machine declares no enum and no association.
module AASM
  def self.included(model) = model.define_singleton_method(:aasm) { |*| nil }
end
