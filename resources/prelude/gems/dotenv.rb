# Many apps have dotenv only because Kamal needs it. It counts where Bundler or the app's own code requires it.
%w[dotenv dotenv-rails dotenv/rails].each { |name| Fixtura::Library.substitute(name, "fixtura/gems/dotenv/loading") }

if Dir.glob(".env*").any?
  require "fixtura/gems/dotenv/gemfile"
  gemfile = Fixtura::Gemfile.new
  if gemfile.required.grep(/\Adotenv(-rails)?\z/).any?
    require "dotenv"
    Fixtura::Boot.at(:application) { Dotenv::Rails.load }
  elsif !gemfile.whole? && (!File.exist?("Gemfile.lock") || File.read("Gemfile.lock").match?(/^  dotenv/))
    require "dotenv"
    Dotenv.doubt(Dotenv::Rails.files, "the sandbox cannot tell from the Gemfile whether dotenv sets it")
  end
end
