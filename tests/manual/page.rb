# One Markdown file of the manual.
class Page
  # A fenced block. The words after its language say what it is for; `run` explains them.
  Block = Struct.new(:language, :action, :path, :text, :line, :heading)

  attr_reader :path

  def initialize(path)
    @path = path
    @text = File.read(path)
  end

  def blocks
    @text.to_enum(:scan, /^```(.*?)\n(.*?)^```$/m).map do
      match = Regexp.last_match
      language, action, path = match[1].split
      Block.new(language, action, path, match[2], match.pre_match.count("\n") + 1,
                prose_of(match.pre_match).scan(/^#+ (.*)/).last.first)
    end
  end

  # As GitHub makes them of the headings.
  def anchors = prose_of(@text).scan(/^#+ (.*)/).map { |(title)| title.downcase.delete("^a-z0-9 _-").tr(" ", "-") }

  # Each as the file that it leads to, and the anchor or nil.
  def links
    prose_of(@text).scan(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/).map do |file, anchor|
      [file.empty? ? path : File.expand_path(file, File.dirname(path)), anchor]
    end
  end

  private

  def prose_of(text) = text.gsub(/^```.*?^```$/m, "")
end
