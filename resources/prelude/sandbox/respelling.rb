# What core/ruby/respelling.cpp and translation.cpp write into the app's code, apart from the guards.
class BasicObject
  def __opening(name) = ::Fixtura::Loader.opening(self, name)
  def __opened = ::Fixtura::Loader.opened(self)
  def __opened_model = ::Fixtura::Loader.opened_model(self)
  def __closed = ::Fixtura::Loader.closed
  def __unparsable = ::Kernel.raise(::NeedsApp, "Ruby #{::RUBY_VERSION} cannot parse it")
  def __load_path = ::Fixtura::Loader.load_path
  def __ruby_version = ::Fixtura::Versions.ruby

  def __insist_on_own_error(error)
    ::Kernel.raise error if ::Fixtura::Unknowns === error # rubocop:disable Style/CaseEquality
  end

  def __translated(file, line, source)
    ::Fixtura::Channel.ask("text", [source.to_str, file.split("#").first, line])
  end

  def __global(name, is_defined, value)
    return __whole($__losses, value) if is_defined

    ::Kernel.raise ::NeedsApp, "#{name} is not set where the sandbox can see it"
  end

  # A gem's constant is there in the app, although it is not here.
  def __constant_defined(name)
    yield
    "constant"
  rescue ::NameError
    nil
  rescue ::MissingConstant
    "constant" if ::Fixtura::Gems.provide?(name)
  end
end
