config = Rails.configuration
by_defaults = config.defaults_since?(5.2) ? Digest::SHA1 : Digest::MD5
by_defaults = Digest::SHA256 if config.defaults_since?(7.0)
ActiveSupport::Digest.hash_digest_class = config.known(:active_support, :hash_digest_class) || by_defaults
