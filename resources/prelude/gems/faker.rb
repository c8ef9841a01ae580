# The real gem. libraries/faker.rb seeds it.
Fixtura::Library.defer("faker", :Faker) if Fixtura::Library.provides?("faker")
