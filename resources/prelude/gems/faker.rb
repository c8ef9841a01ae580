# Values of the right kind in the place of Faker's. They are made up, marked as such, and the same each time.
module Faker
  Config = Rails::Settings.new("Faker::Config")

  def self.const_missing(name) = const_set(name, Class.new(Base))

  # A method here serves every generator of that name, whichever of Faker's classes has it.
  class Values
    SYLLABLES = %w[ba de fi go ku la me ni po ru sa te vi wo zu lor min tas].freeze
    LETTERS = "abcdefghijklmnopqrstuvwxyz0123456789".chars.freeze

    def initialize(seed)
      @random = Random.new(seed)
    end

    def word(**) = Array.new(@random.rand(2..4)) { SYLLABLES.sample(random: @random) }.join
    def words(number: 3, **) = Array.new(amount(number)) { word }
    def sentence(word_count: 4, **) = "#{words(number: word_count).join(" ").capitalize}."
    def question(**options) = "#{sentence(**options).chop}?"
    def sentences(number: 3, **) = Array.new(amount(number)) { sentence }
    def paragraph(sentence_count: 3, **) = sentences(number: sentence_count).join(" ")
    def paragraphs(number: 3, **) = Array.new(amount(number)) { paragraph }
    def characters(number: 255, **) = Array.new(amount(number)) { LETTERS.sample(random: @random) }.join
    alias alphanumeric characters
    def proper_noun(**) = word.capitalize
    def name(**) = "#{proper_noun} #{proper_noun}"
    def username(**) = "#{word}_#{word}"
    alias user_name username
    alias slug username
    def password(min_length: 8, **) = characters(number: min_length)
    def domain_name(**) = "#{word}.example"
    def email(domain: domain_name, **) = "#{username}@#{domain}"
    alias safe_email email
    def url(**) = "http://#{domain_name}/#{word}"
    alias image url
    def ip_v4_address = "192.0.2.#{@random.rand(1..254)}"
    def uuid = Digest::UUID.spell(@random.bytes(16), 4)
    def numerify(pattern, **) = pattern.gsub("#") { digit.to_s }
    def phone_number = numerify("555-###-####")
    alias cell_phone phone_number
    def zip_code(**) = numerify("1####")
    alias zip zip_code
    alias postcode zip_code
    def street_address(**) = "#{number(digits: 3)} #{proper_noun} Street"
    def country_code = word[0, 2].upcase
    alias state_abbr country_code
    def latitude = decimal(l_digits: 1, r_digits: 4)
    alias longitude latitude
    def boolean(true_ratio: 0.5) = @random.rand < true_ratio
    def digit = @random.rand(10)
    def non_zero_digit = @random.rand(1..9)
    def number(digits: 10) = @random.rand((10**(digits - 1))...(10**digits))
    def decimal(l_digits: 5, r_digits: 2) = "#{number(digits: l_digits)}.#{number(digits: r_digits)}".to_f
    def hexadecimal(digits: 6) = @random.bytes(digits).unpack1("H*")[0, digits]
    def price(range: 0..100.0, **) = within(range: range).round(2)
    def within(range: 1.0..5000.0) = @random.rand(range)
    def backward(days: 365, **) = ::Date.today - @random.rand(1..days)
    def forward(days: 365, **) = ::Date.today + @random.rand(1..days)

    def birthday(min_age: 18, max_age: 65)
      between(from: ::Date.today - max_age.years, to: ::Date.today - min_age.years)
    end

    def between(from: 1.0, to: 5000.0, **)
      first, last = [from, to].map { |edge| edge.is_a?(::String) ? ::Date.parse(edge) : edge }.sort
      return within(range: first..last) if first.is_a?(Numeric)

      first + @random.rand(0..(last - first).to_i)
    end

    private

    def amount(number)
      number.is_a?(Range) ? @random.rand(number) : number
    end
  end

  class Base
    # The keyword for a generator's amount, where it is not `number`.
    AMOUNTS = {
      sentence: :word_count, paragraph: :sentence_count, number: :digits, backward: :days, forward: :days
    }.freeze

    # Gives no value twice in one file.
    Unique = Struct.new(:generator, :given) do
      def name(*arguments) = method_missing(:name, *arguments)
      def clear = given.clear

      def method_missing(method, *arguments)
        10_000.times do
          value = generator.send(method, *arguments)
          next if given.key?([method, value])

          given[[method, value]] = true
          return value
        end
        raise NeedsApp, "the sandbox has run out of unique values for #{method}"
      end
    end

    class << self
      def const_missing(name) = const_set(name, Class.new(Base))
      def name(*arguments) = method_missing(:name, *arguments)
      def unique = Fixtura::Sandbox.output.memory[self] ||= Unique.new(self, {})

      def method_missing(method, *arguments)
        output = Fixtura::Sandbox.output
        raise NeedsApp, "Faker's values are made up only in fixtures" unless output

        output.mark("made_up")
        output.memory[Faker] ||= Values.new(Zlib.crc32(::File.basename(Fixtura::Sandbox.template_path)))
        values = output.memory[Faker]
        return values.proper_noun unless Values.instance_methods(false).include?(method)

        options = arguments.extract_options!
        # Faker 1 took an amount without a keyword.
        if arguments[0].is_a?(Numeric)
          options[AMOUNTS.fetch(method, :number)] = arguments[0]
          arguments = []
        end
        value = options.empty? ? values.send(method, *arguments) : values.send(method, *arguments, **options)
        __name == "Faker::Time" ? value.in_time_zone : value
      end
    end
  end
end
