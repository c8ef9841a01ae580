# Sets variables from .env and its kin. The gem's own parser reads them.
%w[dotenv dotenv-rails dotenv/rails].each { |name| Fixtura::Library.skip(name) }

module Dotenv
  ASSIGNMENT = /^\s*(?:export\s+)?([\w.]+)\s*[=:]\s*/
  UNCLOSED_QUOTE = /#{ASSIGNMENT}(["'])(?:(?!\2).)*$/

  # Runs a Gemfile, to tell which gems Bundler would require. Many apps have dotenv only because Kamal needs it.
  class Gemfile
    attr_reader :required

    def initialize
      @required = []
      @groups = []
      instance_eval(File.read("Gemfile"))
    rescue StandardError, ScriptError
      nil
    end

    def gem(name, *, **options)
      groups = [*@groups, *options[:group], *options[:groups]].map(&:to_s)
      @required << name if options.fetch(:require, true) && (groups.empty? || groups.include?(::Rails.env))
    end

    def group(*names, **)
      outer = @groups
      @groups += names
      yield
      @groups = outer
    end

    def method_missing(name, *) = (yield if block_given? && name != :git_source)
  end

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
      paths = [".env"] if paths.empty?
      (overwrite ? paths.reverse : paths).each { |path| apply(read(path), overwrite) if File.file?(path) }
    end

    def parse(*paths)
      texts = (paths.empty? ? [".env"] : paths).select { |path| File.file?(path) }.map { |path| read(path) }
      texts.each_with_object({}) { |text, values| values.merge!(values_of(text, false)) }
    end

    def overwrite(*paths) = load(*paths, overwrite: true)
    alias overload overwrite
    alias load! load

    private

    # A report gets no secrets, and does without the file.
    def read(path)
      File.read(path, encoding: "bom|utf-8")
    rescue NeedsApp
      ""
    end

    def old_parser?
      require "dotenv/parser"
      Parser.method(:call).parameters.include?(%i[opt is_load])
    end

    def values_of(text, overwrite) = old_parser? ? Parser.call(text, !overwrite) : Parser.call(text, overwrite: overwrite)

    def apply(text, overwrite)
      return if text.empty?

      # Debian 12's parser knows no value of several lines.
      spoil(text.scan(UNCLOSED_QUOTE), overwrite) if old_parser?
      values_of(text, overwrite).each { |name, value| ENV[name] = value if replaces?(name, overwrite) }
    rescue NeedsApp
      spoil(text.scan(ASSIGNMENT), overwrite)
    end

    def replaces?(name, overwrite) = !Fixtura::Environment.spoilt?(name) && (overwrite || !ENV.key?(name))

    def spoil(matches, overwrite)
      matches.map(&:first).each do |name|
        Fixtura::Environment.spoil(name, "the sandbox cannot evaluate #{name} in .env") if replaces?(name, overwrite)
      end
    end
  end

  Fixtura::Boot.at(:application) do
    Rails.load if Rails.files.any? { |path| File.file?(path) } && Gemfile.new.required.grep(/\Adotenv(-rails)?\z/).any?
  end
end
