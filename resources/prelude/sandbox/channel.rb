module Fixtura
  # The worker's end of the protocol, which docs/architecture.md describes.
  module Channel
    DEEPEST_VALUE = 250

    class << self
      # Moves the protocol away from the standard streams, so that what the app prints or reads does not reach it.
      def open
        @input = $stdin.dup
        @output = $stdout.dup
        @output.sync = true
        $stdin.reopen(File::NULL)
        $stdout.reopen(File::NULL, "w")
        # The real one is kept for Ruby's last words.
        $stderr = $stdout
        # An app may replace JSON's methods, as Oj's users do.
        @parse = JSON.method(:parse)
        @generate = JSON.method(:generate)
      end

      # Nil once the parent has gone.
      def receive
        line = @input.gets("\n")
        @parse.call(line, max_nesting: false) if line
      end

      # The message holds only what JSON has.
      def tell(message) = @output.write("\x1e#{@generate.call(message, max_nesting: false)}\n")

      # Puts a question to the parent, and waits for the answer.
      def ask(question, subject = nil)
        tell("ask" => question, "about" => plain(subject))
        answer = receive || exit!(0)
        raise NeedsApp, answer["error"] if answer["error"]

        answer["value"]
      end

      # What JSON can hold of a value of the app.
      def plain(value, depth = 0)
        return if depth > DEEPEST_VALUE

        case value
        when Hash then {}.merge!(value).transform_values! { |item| plain(item, depth + 1) }
        when Array then value.map { |item| plain(item, depth + 1) }
        else plain_scalar(value)
        end
      end

      private

      def plain_scalar(value)
        case value
        when String then FixtureOutput.utf8(value)
        when NilClass, TrueClass, FalseClass, Integer then value
        when Float then value.finite? ? value : value.to_s
        when Symbol, Pathname, Date, Time, BigDecimal then value.to_s
        end
      end
    end
  end
end
