require "fixtura/gems/dotenv"
