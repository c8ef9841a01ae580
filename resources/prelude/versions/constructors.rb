module Fixtura
  # Ruby 3.2 gave these arguments a meaning, where a sandbox on 3.1 would make something else of them in silence.
  module Constructors
    # Ruby 3.1 keeps only the year of such a string.
    module TimeFromText
      def new(*arguments, **options)
        text = arguments.first
        return super unless arguments.size == 1 && text.is_a?(String) && !text.match?(/\A\d+\z/)

        fields = text.match(/\A(\d{4,})-(\d\d)-(\d\d)[ T](\d\d):(\d\d):(\d\d(?:\.\d+)?) ?(\S+)?\z/)&.captures
        raise ArgumentError, "can't parse: #{text.inspect}" unless fields

        super(*fields.first(5).map(&:to_i), fields[5].to_r, fields[6] || options[:in])
      end
    end

    # Ruby 3.1 puts all keywords into the first member.
    module StructFromKeywords
      def initialize(*values, **named)
        if values.empty? && named.any? && self.class.keyword_init?.nil?
          super()
          named.each { |member, value| self[member] = value }
        else
          super
        end
      end
    end

    Time.singleton_class.prepend(TimeFromText) if Versions.ruby_may_have?("3.2")
    Struct.prepend(StructFromKeywords) if Versions.ruby_since?("3.2")
  end
end
