module Fixtura
  # Runs the app's Gemfile, to tell which gems Bundler would require in this environment.
  class Gemfile
    attr_reader :required

    def initialize
      @required = []
      @groups = []
      @path = Rails.root.join("Gemfile")
      eval_gemfile(@path)
      @is_whole = true
    rescue StandardError, ScriptError, SystemExit
      @is_whole = false
    end

    def whole? = @is_whole

    def eval_gemfile(path)
      outer = @path
      @path = outer.dirname.join(path)
      instance_eval(@path.read, @path.to_s)
      @path = outer
    end

    def gem(name, *, **options)
      groups = [*@groups, *options[:group], *options[:groups]].map(&:to_s)
      @required << name if options.fetch(:require, true) && (groups.empty? || groups.include?(Rails.env))
    end

    def group(*names, **)
      outer = @groups
      @groups += names
      yield
      @groups = outer
    end

    def method_missing(name, *) = (yield if block_given? && name != :git_source)
  end
end
