# Raised where only the app's own Rails could give the right answer.
# It is not a StandardError, so that the app's own `rescue` cannot replace that answer with a fallback.
class NeedsApp < ScriptError; end

# Not a NameError: the app may well have the constant, so its code must not rescue the absence.
class MissingConstant < NeedsApp; end

module Fixtura
  # Whether the code with this path is the project's: one of its files, or a template that it evaluates.
  def self.project_code?(path)
    return false unless path

    path == "(erb)" || (path.start_with?("/") && Library.feature_of(path) == path)
  end

  # For a method that wants to know who has called it.
  def self.called_by_project? = project_code?(caller_locations(2, 1).first&.path)
end
