module Rails
  autoload :LocaleFiles, "fixtura/rails/locale_files"

  # Sets I18n up as Rails would, where a translation that a gem may bring is not taken for missing.
  module Translations
    module Config
      def backend = @backend ||= LocaleFiles.new
      def backend=(_other); end
      def enforce_available_locales = false

      def exception_handler
        lambda do |error, *|
          raise error unless error.is_a?(I18n::MissingTranslation)

          raise NeedsApp, "the app's locale files have no #{error.keys.join(".")}"
        end
      end
    end

    I18n::Config.prepend(Config)
  end
end
