# All that the sandbox has of RubyGems is its versions.
module Gem
  def self.win_platform? = false
end
require "rubygems/deprecate"
require "rubygems/version"
require "rubygems/requirement"
