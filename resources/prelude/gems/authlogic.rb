# Tokens, and the password hashes of all providers but SCrypt.
module Authlogic
  module Random
    def self.hex_token = SecureRandom.hex(64)
    def self.friendly_token = SecureRandom.urlsafe_base64(15)
  end

  module CryptoProviders
    # A digest, taken again and again. Version 2 passes bytes from round to round, and version 1 hex digits.
    module Stretching
      attr_accessor :join_token, :stretches, :algorithm, :step

      def encrypt(*tokens)
        tokens = tokens.flatten
        # Only SHA1 adds the salts again in each round.
        tokens = [tokens.join(join_token.to_s)] unless algorithm == Digest::SHA1
        text, *salts = tokens
        stretches.times { text = algorithm.send(step, [text, *salts].join(join_token.to_s)) }
        step == :digest ? text.unpack1("H*") : text
      end
    end

    {MD5: 1, Sha1: 10, Sha256: 20, Sha512: 20}.each do |name, rounds|
      version1 = const_set(name, Class.new)
      version2 = version1.const_set(:V2, Class.new)
      {version1 => :hexdigest, version2 => :digest}.each do |provider, step|
        provider.extend(Stretching)
        provider.algorithm = Digest(name.upcase)
        provider.join_token = "--" if name == :Sha1
        provider.stretches = rounds
        provider.step = step
      end
    end

    class BCrypt
      class << self
        attr_writer :cost

        def cost = @cost || 10
        def encrypt(*tokens) = ::BCrypt::Password.create(tokens.join, cost: cost)
      end
    end
  end

  module ActsAsAuthentic
    attr_accessor :crypto_provider

    def acts_as_authentic
      settings = Rails::Settings.new("acts_as_authentic")
      yield settings if block_given?
      self.crypto_provider = settings.crypto_provider
    end
  end
  ActiveRecord::Base.extend(ActsAsAuthentic)
end
