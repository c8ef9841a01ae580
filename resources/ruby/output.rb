# Collects what a template prints. The sandbox and the app's own Rails both run this file.
class FixtureOutput
  # No StandardError, so that neither the template nor a tag's guard can rescue it.
  class TooLarge < Exception; end # rubocop:disable Lint/InheritException

  # The calls that a template is compiled to.
  module Printing
    def __text(segment) = @__output.text(segment)
    def __value(segment, value) = @__output.value(segment, value.to_s)
    def __failed(segment, error) = @__output.failure(segment, error)
    def __run = yield
    def __tag(&code) = @__output.tags << code
    def __play(first, steps) = @__output.play(first, steps.split)
    def binary(path) = %(!!binary "#{[File.binread(path)].pack("m0")}")
  end

  # `memory` is for whatever should last as long as one rendering.
  attr_reader :uploads, :segment, :tags, :memory

  def initialize(most_bytes)
    @room = most_bytes
    @parts = [[]]
    @uploads = []
    @tags = []
    @old_spellings = {}
    @memory = {}
    @marks = {}
    @new_marks = []
    @lasting_marks = []
  end

  # Each file gets a class of its own, which keeps its methods private to it.
  def context
    object = Class.new(ActiveRecord::FixtureSet.context_class) { include Printing }.new
    object.instance_variable_set(:@__output, self)
    object
  end

  def text(segment)
    # No tag printed it at once, so it sits in a variable, and any later tag may.
    @lasting_marks |= @new_marks.slice!(0..) unless @new_marks.empty?
    raise TooLarge if (@room -= 8) < 0 # rubocop:disable Style/NumericPredicate

    # An array of mruby 3.3 holds only 131,072 items.
    @parts << [] if @parts.last.size > 50_000
    @parts.last << (@segment = segment)
  end

  def value(segment, printed)
    @room -= printed.bytesize
    note_marks(segment) unless @new_marks.empty? && @lasting_marks.empty?
    text(segment) << printed.dup
  end

  # For each segment from the first on, a step is "t" for text, "c" for a comment, or else the number of its tag.
  def play(first, steps)
    index = first - 1
    steps.each do |step|
      index += 1
      next text(index) if step == "t"

      value(index, @tags[step.to_i].call.to_s) unless step == "c"
    end
  end

  # Says of the value that is being computed that it is not quite what Rails would get.
  def mark(kind) = @new_marks |= [kind]
  def note_marks(segment) = (@new_marks.slice!(0..) | @lasting_marks).each { |kind| (@marks[kind] ||= {})[segment] = true }

  def failure(segment, error) = text(segment) << explain(error)
  def old_spelling(name) = @old_spellings[name] ||= {"name" => name, "segment" => segment || 0}
  def reply = {"output" => @parts, "uploads" => uploads, "old_spellings" => @old_spellings.values, "marks" => @marks.transform_values(&:keys)}
end
