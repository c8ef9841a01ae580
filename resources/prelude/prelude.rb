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
                  loader boot fixture_patches loaded_environment],
 "rails/" => %w[settings credentials application inflections translations support_settings],
 "active_record/" => %w[connection reflection associations attributes serialization encryption model databases
                        frameworks global_ids fixtures schema],
 "" => %w[output describe sandbox/answers sandbox/sandbox]}.each do |folder, names|
  names.each { |name| require "fixtura/#{folder}#{name}" }
end

# A deferred library replaces these as it loads.
[[:Psych, Object, :to_yaml], [:CSV, Array, :to_csv], [:CSV, String, :parse_csv],
 [:OpenSSL, Integer, :to_bn]].each do |library, owner, name|
  next unless Object.autoload?(library)

  owner.define_method(name) do |*arguments|
    Object.const_get(library)
    public_send(name, *arguments)
  end
  owner.send(:ruby2_keywords, name)
end
