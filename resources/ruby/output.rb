# Collects what a template prints. The sandbox and the app's own Rails both run this file.
class FixtureOutput
  # Not a StandardError, so that neither the template nor a tag's guard can rescue it.
  class TooLarge < Exception; end # rubocop:disable Lint/InheritException

  # Its text does not travel, but it counts towards the limit, so that a loop that prints only text comes to an end.
  BYTES_FOR_A_SEGMENT = 8

  # The calls that a template is compiled to.
  module Printing
    def __txt(segment) = @__output.text(segment)
    def __val(segment, value) = @__output.value(segment, value.to_s)
    def __failed(segment, error) = @__output.failure(segment, error)
    def __tag(&code) = @__output.tags << code
    def __fixed_tag(&code) = @__output.tags << @__output.remembering(code)
    def __play(steps) = @__output.play(steps.split)
    def binary(path) = %(!!binary "#{[File.binread(path)].pack("m0")}")
  end

  # `memory` is for whatever should last as long as one rendering.
  attr_reader :uploads, :segment, :tags, :memory

  def initialize(most_bytes)
    @room = most_bytes
    @parts = []
    @uploads = []
    @tags = []
    @old_spellings = {}
    @memory = {}
    @marks = {}
    @new_marks = []
    @lasting_marks = []
  end

  # JSON takes only valid UTF-8, in plain strings.
  def self.utf8(text)
    return text if text.ascii_only? && text.instance_of?(String)

    is_bytes = [Encoding::UTF_8, Encoding::BINARY, Encoding::US_ASCII].include?(text.encoding)
    text = text.encode(Encoding::UTF_8, invalid: :replace, undef: :replace) unless is_bytes
    String.new(text, encoding: Encoding::UTF_8).scrub!
  end

  def run(code, path) = FixtureScope.binding_for(self).eval(code, path, 1)

  def text(segment)
    # A marked value that no tag has printed may sit in a variable, so any later tag gets its marks.
    @lasting_marks |= @new_marks.slice!(0..) unless @new_marks.empty?
    @room -= BYTES_FOR_A_SEGMENT
    raise TooLarge if @room < 0 # rubocop:disable Style/NumericPredicate

    @segment = segment
    @parts << segment
  end

  def value(segment, printed)
    @room -= printed.bytesize
    note_marks(segment) unless @new_marks.empty? && @lasting_marks.empty?
    text(segment)
    @parts << FixtureOutput.utf8(printed).dup
  end

  # For each segment, a step is "t" for text, "c" for a comment, or else the number of its tag.
  def play(steps)
    steps.each_with_index do |step, index|
      next text(index) if step == "t"

      value(index, @tags[step.to_i].call.to_s) unless step == "c"
    end
  end

  # Runs the code only once, unless its value is marked.
  def remembering(code)
    printed = nil
    lambda do
      next printed if printed

      code.call.to_s.tap { |text| printed = text if @new_marks.empty? }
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

  def failure(segment, error)
    text(segment)
    @parts << explain(error)
  end

  def old_spelling(name)
    @old_spellings[name] ||= {"name" => name, "segment" => segment || 0}
  end

  def reply
    {"output" => @parts, "uploads" => uploads, "old_spellings" => @old_spellings.values,
     "marks" => @marks.transform_values(&:keys)}
  end
end

# As in Rails, each file has a class of its own for its methods, and all files share the constants that they assign.
module FixtureScope
  def self.binding_for(output)
    context = Class.new(ActiveRecord::FixtureSet.context_class) do
      include FixtureOutput::Printing

      def __binding = binding
    end.new
    context.instance_variable_set(:@__output, output)
    context.__binding
  end
end
