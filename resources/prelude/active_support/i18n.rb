# Translations from the app's own locale files, which the parent reads.
module I18n
  class << self
    attr_writer :locale, :default_locale, :available_locales

    def default_locale = (@default_locale || Rails.configuration.known(:i18n, :default_locale) || :en).to_sym
    def locale = (@locale || default_locale).to_sym
    def load_path = Rails.configuration.i18n.load_path
    def transliterate(text, **) = ActiveSupport::Inflector.transliterate(text)

    def available_locales
      locales = @available_locales || Rails.configuration.known(:i18n, :available_locales)
      raise NeedsApp, "gems may add to the available locales" unless locales

      locales.map(&:to_sym)
    end

    def with_locale(other)
      before = @locale
      @locale = other
      yield
    ensure
      @locale = before
    end

    def translate(key, scope: nil, locale: self.locale, default: nil, **values)
      entry = look_up(locale, scope, key)
      Array.wrap(default).each do |choice|
        next if entry

        entry = choice.is_a?(Symbol) ? look_up(locale, scope, choice) : choice
      end
      raise NeedsApp, "the app's locale files have no #{[locale, *scope, key].join(".")}" if entry.nil?

      entry = plural_form(entry, values[:count], locale) if entry.is_a?(Hash) && values[:count]
      entry = interpolate(entry, values) if entry.is_a?(String) && !values.empty?
      entry
    end
    alias t translate
    alias t! translate

    private

    def look_up(locale, scope, key)
      entry = Native.ask("translation", [[locale, *scope, key].join("."), load_path.flatten.map(&:to_s)])
      # The wrapper lets this work on an array or a scalar too.
      {entry: entry}.deep_symbolize_keys[:entry]
    end

    def plural_form(forms, count, locale)
      has_own_rules = !(forms.keys - %i[zero one other]).empty?
      raise NeedsApp, "the sandbox has no plural rules for #{locale}" if has_own_rules
      return forms[:zero] if count.zero? && forms.key?(:zero)

      forms.fetch(count == 1 ? :one : :other)
    end

    def interpolate(text, values)
      text.gsub(/%%|%\{\w+\}/) do |token|
        next "%" if token == "%%"

        values.fetch(token[2..-2].to_sym).to_s
      end
    end
  end
end
