module Fixtura
  # The parent does BCrypt's slow part, and keeps the result. For a preview it may give a hash of the lowest cost.
  module PasswordHashes
    def self.compute(secret, salt_or_cost)
      hash, is_stand_in = Channel.ask("bcrypt", [[secret.to_s].pack("m0"), salt_or_cost])
      Sandbox.output&.mark("stand_in") if is_stand_in
      hash
    end

    module Engine
      def hash_secret(secret, salt, *)
        return super unless valid_secret?(secret) && valid_salt?(salt)

        PasswordHashes.compute(secret, salt.to_s)
      end
    end

    # Records with one password and one cost share their hash.
    module Creation
      def create(secret, options = {})
        cost = (options[:cost] || BCrypt::Engine.cost).to_i
        return super unless secret && cost.between?(1, BCrypt::Engine::MAX_COST)

        new(PasswordHashes.compute(secret, [cost, BCrypt::Engine::MIN_COST].max))
      end
    end

    # A comparison must not get a stand-in, so it computes its own hash.
    module Comparison
      def ==(other) = BCrypt::Engine.method(:hash_secret).super_method.call(other, salt) == to_s
      alias is_password? ==
    end

    BCrypt::Engine.singleton_class.prepend(Engine)
    BCrypt::Password.singleton_class.prepend(Creation)
    BCrypt::Password.prepend(Comparison)
  end
end
