# Unlike Rails' own enums, these have no say in fixtures, which must give the stored value.
module Enumerize
  def enumerize(*) = nil
end
