# Loads Active Support, and the prelude's stand-ins for the rest of Rails.

# Rails has these loaded. Most fixtures need few of them, and each takes milliseconds.
{"base64" => :Base64, "benchmark" => :Benchmark, "cgi" => :CGI, "erb" => :ERB, "fileutils" => :FileUtils,
 "forwardable" => :Forwardable, "logger" => :Logger, "open3" => :Open3, "openssl" => :OpenSSL,
 "ostruct" => :OpenStruct, "psych" => :Psych, "stringio" => :StringIO, "strscan" => :StringScanner,
 "tempfile" => :Tempfile, "timeout" => :Timeout, "yaml" => :YAML, "zlib" => :Zlib, "csv" => :CSV,
 "active_model" => :ActiveModel, "bcrypt" => :BCrypt, "marcel" => :Marcel, "tzinfo" => :TZInfo}.each do |name, constant|
  Fixtura::Library.defer(name, constant)
end
autoload :Singleton, "singleton"
autoload :Gem, "fixtura/libraries/gem"

require "fixtura/libraries/concurrent_on_demand"
require "digest"
require "json"
require "monitor"
require "set"
require "active_support"
require "active_support/all"
require "active_support/core_ext/digest/uuid"
require "active_support/core_ext/securerandom"
require "active_support/json"
require "active_support/ordered_options"

{"sandbox/" => %w[needs_app versions channel guard unknowns outside environment clock respelling autoload constants
                  loader boot fixture_patches],
 "rails/" => %w[settings application inflections translations support_settings],
 "active_record/" => %w[connection reflection associations attributes model databases frameworks fixtures schema],
 "" => %w[output describe sandbox/sandbox]}.each do |folder, names|
  names.each { |name| require "fixtura/#{folder}#{name}" }
end

class Object
  if autoload?(:Psych)
    # Psych replaces this as it loads.
    def to_yaml(...) = Psych && to_yaml(...)
  end
end
