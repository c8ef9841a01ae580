require "dotenv/parser"

# Sets variables from .env and its kin. The gem's own parser reads them.
module Dotenv
  ASSIGNMENT = /^\s*(?:export\s+)?([\w.]+)\s*[=:]\s*(.*)/
  # Debian 12's, which has other arguments and knows no value of several lines.
  HAS_OLD_PARSER = Parser.method(:call).parameters.include?(%i[opt is_load])

  module Rails
    singleton_class.attr_writer :files
    singleton_class.attr_accessor :overwrite

    def self.files
      environment = ::Rails.env
      @files ||= [".env.#{environment}.local", *(".env.local" unless environment.test?), ".env.#{environment}", ".env"]
    end

    def self.load = Dotenv.load(*files, overwrite: overwrite)
    def self.overload = Dotenv.load(*files, overwrite: true)
  end
  Railtie = Rails

  class << self
    def load(*paths, overwrite: false)
      texts = texts_of(paths)
      (overwrite ? texts.reverse : texts).each { |text| apply(text, overwrite) }
    end

    def parse(*paths) = texts_of(paths).map { |text| values_of(text, false) }.inject({}, :merge)

    def overwrite(*paths) = load(*paths, overwrite: true)
    alias overload overwrite
    alias load! load

    # Makes unknown each variable that the files would set.
    def doubt(paths, reason)
      texts_of(paths).join("\n").scan(ASSIGNMENT) { |name, _value| mark_as_unknown(name, reason, false) }
    end

    private

    def texts_of(paths) = (paths.empty? ? [".env"] : paths).filter_map { |path| read(path) }

    # A report gets no secrets, and does without the file.
    def read(path)
      File.read(path, encoding: "bom|utf-8") if File.file?(path)
    rescue NeedsApp
      nil
    end

    def values_of(text, overwrite)
      HAS_OLD_PARSER ? Parser.call(text, !overwrite) : Parser.call(text, overwrite: overwrite)
    end

    def apply(text, overwrite)
      known_lines = text.lines.reject do |line|
        name, value = line.match(ASSIGNMENT)&.captures
        next false unless name && unknowable?(value)

        mark_as_unknown(name, "the sandbox cannot evaluate its line in .env", overwrite)
        true
      end
      values_of(known_lines.join, overwrite).each { |name, value| ENV[name] = value if replaces?(name, overwrite) }
    end

    def unknowable?(value)
      leaves_quote_open = value.match?(/\A(["'])(?:(?!\1).)*\z/)
      return true if HAS_OLD_PARSER && leaves_quote_open
      return false if value.start_with?("'")

      runs_command = value.match?(/(?<!\\)\$\(/)
      runs_command || value.scan(/\$\{?(\w+)/).any? { |(name)| Fixtura::Environment.unknown?(name) }
    end

    def replaces?(name, overwrite) = overwrite || !(Fixtura::Environment.unknown?(name) || ENV.key?(name))

    def mark_as_unknown(name, reason, overwrite)
      Fixtura::Environment.mark_as_unknown(name, "#{name} is not known: #{reason}") if replaces?(name, overwrite)
    end
  end
end
