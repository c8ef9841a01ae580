require_relative "application"
puts "An app may print while it boots." if ENV["DISABLE_SPRING"]
Rails.application.initialize!
