# assemble_ruby.rb FOLDER: makes the folder from which the sandbox's Ruby runs. It holds
#   lib/fixtura    the prelude
#   gems           the gems of build-deps, which the system does not have
#   manifest.json  the load path, and where native extensions find their libraries; relative paths start at FOLDER
#   bytecode       the load path's files, compiled; resources/prelude/library.rb reads it
require "fileutils"
require "json"

HOME = File.expand_path("..", __dir__)
GEMS = %w[activesupport activemodel i18n tzinfo concurrent-ruby bcrypt dotenv marcel].freeze
# Without one of these, the ERB that uses it needs the app's own Rails.
OPTIONAL_GEMS = %w[faker connection_pool].freeze
# Gems that were part of the standard library before Ruby 3.4.
BUNDLED_GEMS = %w[base64 benchmark bigdecimal csv logger ostruct].freeze
# Large, and of no use to fixtures. If they are needed after all, they are read from their source.
UNCOMPILED = %r{\A(bundler|rdoc|irb|reline|rubygems|did_you_mean|drb|rinda|racc|mkmf|optparse)[/.]}
# Bytecode knows its file by a relative name, so a file that looks for its neighbours must stay source.
FINDS_ITS_FOLDER = /__dir__|(dirname|expand_path|join).*__FILE__/

def copy_prelude
  FileUtils.mkdir_p("lib")
  FileUtils.cp_r("#{HOME}/resources/prelude", "lib/fixtura")
  FileUtils.cp(%w[describe output].map { |name| "#{HOME}/resources/ruby/#{name}.rb" }, "lib/fixtura")
end

# With a wildcard for the version, which the system's updates may change.
def folders_of(name)
  gem = Gem::Specification.find_by_name(name)
  return [] if gem.default_gem?

  gem.full_require_paths.map { |path| path.sub(gem.full_name, "#{name}-?.*") }
rescue Gem::MissingSpecError
  abort "The gem #{name} is missing. docs/installing.md lists what Fixtura needs." if GEMS.include?(name)
  Dir.glob("gems/#{name}-*", base: "#{HOME}/build-deps").map do |folder|
    FileUtils.mkdir_p("gems")
    FileUtils.cp_r("#{HOME}/build-deps/#{folder}", folder)
    "#{folder}/lib"
  end
end

# Debian keeps RubyGems, whose Gem::Version apps use, among other packages' files. The sandbox gets just that class.
def copy_gem_version
  FileUtils.mkdir_p("lib/rubygems")
  %w[deprecate version requirement].each do |name|
    FileUtils.cp($LOAD_PATH.resolve_feature_path("rubygems/#{name}").last, "lib/rubygems")
  end
end

def bytecode_of(feature, path)
  return if !feature.end_with?(".rb") || feature.match?(UNCOMPILED)

  source = File.read(path, encoding: Encoding::UTF_8)
  RubyVM::InstructionSequence.compile(source, feature, feature).to_binary unless source.b.match?(FINDS_ITS_FOLDER)
end

def compile(load_path)
  index = {}
  code = String.new
  load_path.each_with_index do |pattern, folder_number|
    folder = Dir[pattern].max or next
    Dir.glob("**/*.{rb,#{RbConfig::CONFIG["DLEXT"]}}", base: folder).each do |feature|
      next if index.key?(feature)

      path = File.join(folder, feature)
      binary = bytecode_of(feature, path)
      index[feature] = [folder_number]
      index[feature].push(File.size(path), File.mtime(path).to_i, code.bytesize, binary.bytesize) if binary
      code << binary if binary
    end
  end
  header = Marshal.dump([RUBY_DESCRIPTION, index])
  [header.bytesize].pack("N") + header + code
end

$VERBOSE = nil
folder = ARGV.fetch(0)
FileUtils.rm_rf(folder)
FileUtils.mkdir_p(folder)
Dir.chdir(folder)
copy_prelude
copy_gem_version
gem_folders = (GEMS + OPTIONAL_GEMS + BUNDLED_GEMS).flat_map { |name| folders_of(name) }
load_path = ["lib", *gem_folders, *RbConfig::CONFIG.values_at("rubylibdir", "rubyarchdir")]
shared_libraries = RbConfig::CONFIG[RbConfig::CONFIG["libdirname"]]
File.write("manifest.json", JSON.pretty_generate(load_path: load_path, shared_libraries: shared_libraries))
File.binwrite("bytecode", compile(load_path))
