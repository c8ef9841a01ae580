# Collects what a template prints. The sandbox and the app's own Rails both run this file.
class FixtureOutput
  # Not a StandardError, so that neither the template nor a tag's guard can rescue it.
  class TooLarge < Exception; end # rubocop:disable Lint/InheritException

  # The calls that a template is compiled to. mruby parses names of up to five characters the fastest.
  module Printing
    def __txt(segment) = @__output.text(segment)
    def __val(segment, value) = @__output.value(segment, value.to_s)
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
    # A marked value that no tag has printed may sit in a variable, so any later tag gets its marks.
    @lasting_marks |= @new_marks.slice!(0..) unless @new_marks.empty?
    @room -= 8
    raise TooLarge if @room < 0 # rubocop:disable Style/NumericPredicate

    part = @parts.last
    # An array of mruby 3.3 holds only 131,072 items.
    if part.size > 50_000
      part = []
      @parts << part
    end
    @segment = segment
    part << segment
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

  # Notes that the value being computed is not quite what Rails would get.
  def mark(kind)
    @new_marks |= [kind]
  end

  def note_marks(segment)
    kinds = @new_marks.slice!(0..) | @lasting_marks
    kinds.each do |kind|
      segments = @marks[kind] ||= {}
      segments[segment] = true
    end
  end

  def failure(segment, error) = text(segment) << explain(error)

  def old_spelling(name)
    @old_spellings[name] ||= {"name" => name, "segment" => segment || 0}
  end

  def reply
    {"output" => @parts, "uploads" => uploads, "old_spellings" => @old_spellings.values,
     "marks" => @marks.transform_values(&:keys)}
  end
end
