# Active Support and TZInfo require all of concurrent-ruby, a hundred files, and then use one or two of its classes.
require "concurrent/map"
Fixtura::Library.skip("concurrent")

def Concurrent.const_missing(name)
  singleton_class.remove_method(:const_missing)
  require "concurrent.rb" # rubocop:disable Style/RedundantFileExtensionInRequire
  const_get(name)
end
