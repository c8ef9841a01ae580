module Fixtura
  # Gives each fixture file the same values at each rendering, so that its rows do not change with every keystroke.
  module SeededFaker
    def random
      output = Sandbox.output
      return super unless output

      output.mark("made_up")
      output.memory[:faker] ||= @random&.dup || Random.new(Zlib.crc32(File.basename(Sandbox.template_path)))
    end

    # A file that seeds Faker itself gets Rails' values.
    def random=(generator)
      output = Sandbox.output
      if output
        output.memory[:faker] = generator
      else
        super
      end
    end

    # Faker would first list all locales, which takes seconds.
    def locale = own_locale || I18n.locale

    Faker::Config.singleton_class.prepend(self)
    Sandbox.before_rendering { Faker::UniqueGenerator.clear }
  end
end
