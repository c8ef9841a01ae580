module Fixtura
  # What the parent may ask about single values. Each question is a method's name and its arguments.
  module Answers
    class << self
      delegate :identify, :composite, :serialize_uuid, to: :FixtureFacts

      # The label keeps the questions of two records apart, since each gets a ciphertext of its own.
      def encrypt(model, attribute, value, _label)
        ActiveRecord::AttributeCipher.new(model.constantize, attribute).encrypt(value)
      rescue StandardError, ScriptError => e
        {"unknown" => Unknowns.message_of(e)}
      end

      # A value that these keys cannot read stays as it is.
      def decrypt(model, attribute, value)
        ActiveRecord::AttributeCipher.new(model.constantize, attribute).decrypt(value)
      rescue StandardError, ScriptError
        value
      end

      # Nil where that cannot be told, or where no value would ever count as normalized.
      def normalize(model, attribute, text)
        normalizers = model.constantize.normalizers.fetch(attribute)
        apply = ->(value) { normalizers.reduce(value.dup) { |result, normalizer| normalizer.call(result) } }
        normalized = apply.call(text)
        normalized if normalized.is_a?(String) && apply.call(normalized) == normalized
      rescue StandardError, ScriptError
        nil
      end

      def setting(name) = LoadedEnvironment.own(name)
    end
  end
end
