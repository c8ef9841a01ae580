module Fixtura
  # Tells the errors that the app would have too from those that come only of what the sandbox lacks.
  module Unknowns
    # Ruby tries these on any object, and takes a NoMethodError for an answer.
    CONVERSION = /\A(to_[a-z]+|coerce|marshal_dump|_dump|exception)\z/
    WRONG_ARGUMENTS = /\A(wrong number of arguments|unknown keyword|missing keyword)/

    # For the stand-ins of Rails' classes, which cannot deny having a method.
    module Incomplete
      def respond_to_missing?(name, _include_private = false)
        Unknowns.deny(self, name, caller_locations(1, 1).first&.path)
      end
    end

    class << self
      # For `rescue Unknowns`, which the translation puts before each `rescue` of the app.
      def ===(error)
        return may_have?(error.receiver) if lacks_method?(error)

        error.is_a?(NeedsApp) || error.is_a?(Errno::EPERM)
      end

      # The object that lacks a method, where that is the cause.
      def subject_of(error) = (error.receiver if lacks_method?(error))

      # Gives false for a method that the object lacks here, if the code at `path` may rely on that answer. It may where
      # its own file defines the method, as in `class_attribute :rules unless respond_to?(:rules)`.
      def deny(object, name, path)
        return false if name.match?(CONVERSION) || !Fixtura.project_code?(path)
        return false if Loader.loaded?(path) && defines?(path, name)

        cannot_tell(object, name)
      end

      def defines?(path, name)
        word = Regexp.escape(name.to_s.chomp("="))
        macro = /(?:class_attribute|[cm]?attr_\w+|belongs_to|has_many|has_one)\b[ (\w:,]*:/
        File.read(path).scrub.match?(/\b(?:def (?:self\.)?|#{macro})#{word}(?![\w?!])/)
      end

      def cannot_tell(object, name)
        owner = object.is_a?(Module) ? object : object.class
        raise NeedsApp, "the sandbox cannot tell whether #{owner} has `#{name}`"
      end

      # Whether the app's own Ruby might not fail so.
      def needs_app?(error)
        return may_have?(error.receiver) if lacks_method?(error)

        case error
        when self, NameError, LoadError, I18n::MissingTranslationData then true
        when ArgumentError then error.message.match?(WRONG_ARGUMENTS) && signature_may_differ?(error)
        else false
        end
      end

      # Ruby's own message for a missing method differs between versions, and prints all of the receiver.
      def message_of(error)
        return error.message.gsub("#{Rails.root}/", "") unless lacks_method?(error)

        case error.receiver
        when Module then "#{error.receiver}.#{error.name} is not known here"
        when nil then "undefined method '#{error.name}' for nil"
        else ["undefined method '#{error.name}'", class_of(error.receiver).name].compact.join(" for ")
        end
      end

      # A gem may add methods to any kind of value, and a lost statement may have added some to this class.
      def may_have?(receiver)
        return false if nil.equal?(receiver)

        type = class_of(receiver)
        return true if type <= Module || type <= Incomplete || Guard.losses_of(type).any?

        !type.name.nil? && (Gems.any? || Sandbox.lacks_library)
      end

      private

      def class_of(object) = Kernel.instance_method(:class).bind_call(object)

      def lacks_method?(error)
        return false unless error.is_a?(NameError) && error.name.is_a?(Symbol)

        error.receiver
        error.is_a?(NoMethodError) || error.name.match?(/\A[a-z_]/)
      rescue ArgumentError
        # It has no receiver, since the app has raised it itself.
        false
      end

      # The method is a stand-in, or comes from another version of Ruby or of its library than the app has.
      def signature_may_differ?(error)
        path = error.backtrace_locations&.first&.path.to_s
        return true if Library.feature_of(path).start_with?("fixtura/")

        Versions.other_ruby? || (Library.owns?(path) && Gems.any?)
      end
    end
  end
end

class Object
  # A method that is missing here may well be there in the app, and then `try` would not give nil.
  def try(*arguments, &)
    name = arguments.first
    is_doubtful = name && !respond_to?(name) && Fixtura.called_by_project? && Fixtura::Unknowns.may_have?(self)
    Fixtura::Unknowns.cannot_tell(self, name) if is_doubtful
    super
  end
  ruby2_keywords :try
end
