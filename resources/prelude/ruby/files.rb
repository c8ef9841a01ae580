# Files and the environment, read-only and by way of the parent process, which keeps them inside the project.

module Native
  class << self
    alias ask_parent ask

    def ask(kind, subject)
      ask_parent(kind, subject)
    rescue ArgumentError => e
      raise NeedsApp, e.message
    end
  end
end

class File
  SEPARATOR = "/".freeze

  class << self
    def read(path, *)
      encoded = Native.ask("read", path.to_s)
      raise IOError, "No such file: #{path.to_s.delete_prefix("#{Rails.root}/")}" unless encoded

      Base64.decode64(encoded)
    end
    alias binread read

    def readlines(path, chomp: false) = read(path).lines(chomp: chomp)
    def size(path) = read(path).bytesize
    def exist?(path) = !Native.ask("kind", path.to_s).nil?
    def file?(path) = Native.ask("kind", path.to_s) == "file"
    def directory?(path) = Native.ask("kind", path.to_s) == "directory"
    def join(*parts) = parts.flatten.map(&:to_s).join("/").squeeze("/")

    def dirname(path)
      return "." unless path.to_s.include?("/")

      folder = path.to_s.split("/")[0..-2].join("/")
      folder.presence || "/"
    end

    def basename(path, suffix = "")
      suffix = extname(path) if suffix == ".*"
      path.to_s.split("/").last.to_s.delete_suffix(suffix)
    end

    def extname(path) = basename(path)[/(?<=.)\.[^.]+\z/] || ""
    def write(*) = raise(NeedsApp, "the sandbox cannot change files")
    alias binwrite write
    alias delete write

    def open(path, mode = "r")
      is_for_reading = mode.match?(/\Ar[bt]?(:|\z)/)
      raise NeedsApp, "the sandbox cannot change files" unless is_for_reading

      file = Pathname.new(path)
      block_given? ? yield(file) : file
    end
    alias new open
    alias readable? exist?

    def expand_path(path, base = Rails.root)
      whole = path.to_s
      unless whole.start_with?("/")
        base = expand_path(base) unless base.to_s.start_with?("/")
        whole = join(base, path)
      end
      kept = []
      whole.split("/").each do |part|
        if part == ".."
          kept.pop
        elsif !["", "."].include?(part)
          kept << part
        end
      end
      "/#{kept.join("/")}"
    end
    alias absolute_path expand_path
    alias realpath expand_path
  end
end
IO = File
class IOError < StandardError; end

module Dir
  WILDCARDS = {"**/" => "(?:.*/)?", "*" => "[^/]*", "?" => "[^/]", "{" => "(?:", "}" => ")", "," => "|"}.freeze

  class << self
    def pwd = Rails.root.to_s
    def exist?(path) = File.directory?(path)

    def files_below(folder) = Native.ask("list", [folder, nil])
    def children(folder) = glob("*", base: folder)
    def entries(folder) = [".", "..", *children(folder)]

    def glob(patterns, base: pwd, &block)
      paths = Array.wrap(patterns).flat_map do |pattern|
        found = matches(File.expand_path(pattern, base))
        next found if pattern.to_s.start_with?("/")

        found.map { |path| path.delete_prefix("#{File.expand_path(base)}/") }
      end
      paths.each(&block) if block
      paths
    end
    alias [] glob

    def matches(pattern)
      source = pattern.gsub(%r{\*\*/|\W}) { |sign| WILDCARDS[sign] || Regexp.escape(sign) }
      shape = /\A#{source}\z/
      before_wildcards = pattern[/[^*?{]*/]
      # The "x" stands for a file's name, so that a trailing slash keeps its folder.
      folder = File.dirname("#{before_wildcards}x")
      depth = pattern.count("/") - folder.count("/") unless pattern.include?("**")
      Native.ask("list", [folder, depth]).select { |path| shape.match?(path) }
    end
  end
end

class Pathname
  attr_reader :to_s
  alias to_path to_s
  alias to_str to_s

  def initialize(path)
    @to_s = path.to_s
  end

  def join(*parts) = Pathname.new(parts.inject(to_s) { |path, part| File.expand_path(part, path) })
  alias + join
  alias / join
  def ==(other) = to_s == other.to_s
  def glob(pattern) = Dir.glob(join(pattern)).map { |path| Pathname.new(path) }
  def parent = dirname
  def open(*mode, &block) = File.open(self, *mode, &block)

  %i[read binread readlines size exist? file? directory? extname write].each do |name|
    define_method(name) { |*arguments| File.send(name, to_s, *arguments) }
  end
  %i[basename dirname expand_path].each do |name|
    define_method(name) { |*arguments| Pathname.new(File.send(name, to_s, *arguments)) }
  end
end

module ENV
  @changed = {"RAILS_ENV" => "test"}

  class << self
    def [](name) = @changed.fetch(name) { Native.ask("env", name) }
    def key?(name) = !self[name].nil?
    alias include? key?

    def []=(name, value)
      @changed[name] = value
    end

    def fetch(name, *fallback)
      return self[name] if key?(name)
      return yield(name) if block_given?

      fallback.fetch(0) { raise KeyError, "key not found: #{name.inspect}" }
    end
  end
end
