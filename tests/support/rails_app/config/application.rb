require "logger"
require "rails"
require "active_record/railtie"
require_relative "../vendor/tree"

module Family
  class Application < Rails::Application
    config.root = File.expand_path("..", __dir__)
    config.eager_load = false
    config.logger = Logger.new(nil)
    config.secret_key_base = "only for tests"
    if Rails::VERSION::MAJOR >= 7
      config.active_record.encryption.encrypt_fixtures = true
      %i[primary_key deterministic_key key_derivation_salt].each do |name|
        config.active_record.encryption[name] = "#{Rails.env} key"
      end
    end
  end
end
