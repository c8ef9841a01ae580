# Digests, BCrypt and random tokens.

module Digest
  class Base
    class << self
      def algorithm = name.demodulize
      def digest(data) = new.update(data).digest
      def hexdigest(data) = new.update(data).hexdigest
      def base64digest(data) = new.update(data).base64digest
      def file(path) = new.update(File.read(path))
    end

    attr_reader :name

    def initialize(name = self.class.algorithm)
      @name = name.to_s.delete("-")
      @data = +""
    end

    def update(data) = tap { @data << data.to_str }
    alias << update
    def digest(data = @data) = Native.digest(name, data)
    def hexdigest(data = @data) = digest(data).unpack1("H*")
    alias to_s hexdigest
    def base64digest(data = @data) = Base64.strict_encode64(digest(data))
  end

  class MD5 < Base; end
  class SHA1 < Base; end
  class SHA256 < Base; end
  class SHA384 < Base; end
  class SHA512 < Base; end
  SHA2 = SHA256

  module UUID
    %w[DNS URL OID].each_with_index do |name, index|
      const_set("#{name}_NAMESPACE", ["6ba7b81#{index}9dad11d180b400c04fd430c8"].pack("H*"))
    end

    def self.spell(bytes, version)
      hex = bytes.byteslice(0, 16).unpack1("H*")
      variant = (8 + (hex[16].hex % 4)).to_s(16)
      "#{hex[0, 8]}-#{hex[8, 4]}-#{version}#{hex[13, 3]}-#{variant}#{hex[17, 3]}-#{hex[20, 12]}"
    end

    def self.packed(namespace)
      return namespace if namespace.bytesize == 16

      [namespace.delete("-")].pack("H*")
    end

    def self.uuid_v3(namespace, name) = spell(MD5.digest(packed(namespace) + name), 3)
    def self.uuid_v4 = SecureRandom.uuid
    def self.uuid_v5(namespace, name) = spell(SHA1.digest(packed(namespace) + name), 5)
  end
end

module OpenSSL
  module Digest
    %i[MD5 SHA1 SHA256 SHA384 SHA512].each { |name| const_set(name, ::Digest.const_get(name)) }
    def self.new(name) = ::Digest::Base.new(name)
    def self.digest(name, data) = new(name).digest(data)
    def self.hexdigest(name, data) = new(name).hexdigest(data)
  end

  module HMAC
    def self.digest(algorithm, key, data)
      hash = algorithm.is_a?(::Digest::Base) ? algorithm : Digest.new(algorithm)
      block_size = hash.digest("").bytesize > 32 ? 128 : 64
      key = hash.digest(key) if key.bytesize > block_size
      key_bytes = key.bytes
      padded = ->(mask) { Array.new(block_size) { |index| (key_bytes[index] || 0) ^ mask }.pack("C*") }
      hash.digest(padded.call(0x5c) + hash.digest(padded.call(0x36) + data))
    end

    def self.hexdigest(*arguments) = digest(*arguments).unpack1("H*")
  end
end

module Zlib
  def self.crc32(data) = Native.crc32(data)
end

module BCrypt
  class Engine
    MIN_COST = 4
    DEFAULT_COST = 12

    class << self
      attr_writer :cost

      def cost = @cost || DEFAULT_COST
      def generate_salt(rounds = cost) = Native.ask("bcrypt_salt", [rounds, MIN_COST].max)
      def hash_secret(secret, salt, *) = compute(secret, salt.to_s)

      # The parent does this slow work, and keeps the result. For a preview it may give one of the lowest cost.
      def compute(secret, salt_or_cost)
        hash, is_stand_in = Native.ask("bcrypt", [Base64.strict_encode64(secret.to_s), salt_or_cost])
        Fixtura::Sandbox.output&.mark("stand_in") if is_stand_in
        hash
      end
    end
  end

  class Password < String
    def self.create(secret, options = {}) = new(Engine.compute(secret, [options[:cost] || Engine.cost, 4].max))

    def cost = split("$")[2].to_i
    def salt = self[0, 29]
    def checksum = self[29..]
    def ==(other) = Native.ask("bcrypt_matches", [Base64.strict_encode64(other.to_s), to_s])
    alias is_password? ==
  end
end

module SecureRandom
  LETTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz".freeze

  class << self
    def random_bytes(count = 16) = Native.random_bytes(count || 16)
    alias bytes random_bytes
    def hex(count = 16) = random_bytes(count).unpack1("H*")
    def base64(count = 16) = Base64.strict_encode64(random_bytes(count))
    def urlsafe_base64(count = 16, padding = false) = Base64.urlsafe_encode64(random_bytes(count), padding: padding)
    def alphanumeric(count = 16, chars: LETTERS.chars) = Array.new(count) { chars.sample(random: generator) }.join
    def base58(count = 16) = alphanumeric(count, chars: LETTERS.delete("0OIl").chars)
    def base36(count = 16) = alphanumeric(count, chars: LETTERS.delete("A-Z").chars)
    def generator = @generator ||= Random.new
    def random_number(limit = nil) = generator.random_number(limit)
    alias rand random_number
    def uuid = Digest::UUID.spell(random_bytes, 4)
    alias uuid_v4 uuid
    def uuid_v7 = Digest::UUID.spell([(Time.now.to_i * 1000).to_s(16).rjust(12, "0")].pack("H*") + random_bytes, 7)
  end
end
