require_relative "application"
puts "An app may print while it boots." if ENV["DISABLE_SPRING"]
File.write(Rails.root.join("boots.log"), "#{Rails.env} ", mode: "a")
Rails.application.initialize!
