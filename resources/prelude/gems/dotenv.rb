# Many apps have dotenv only because Kamal needs it. It counts where Bundler or the app's own code requires it.
if Dir.glob(".env*").grep_v(/example|sample|template/).any?
  require "fixtura/gems/dotenv/gemfile"
  gemfile = Fixtura::Gemfile.new
end

# A Gemfile may load the app's own copy of the gem.
unless Object.const_defined?(:Dotenv)
  %w[dotenv dotenv-rails dotenv/rails].each { |name| Fixtura::Library.substitute(name, "fixtura/gems/dotenv/loading") }
  if gemfile&.required&.any?(/\Adotenv(-rails)?\z/)
    require "dotenv"
    Fixtura::Boot.at(:application) { Dotenv::Rails.load }
  elsif gemfile && !gemfile.whole? && (!File.exist?("Gemfile.lock") || File.read("Gemfile.lock").match?(/^  dotenv/))
    require "dotenv"
    Dotenv.doubt(Dotenv::Rails.files, "the sandbox cannot tell from the Gemfile whether dotenv sets it")
  end
end
