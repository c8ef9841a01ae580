# What core/ruby/respelling.cpp writes in the place of Ruby that mruby lacks.
class Object
  def __folder_of(file) = File.dirname(file)
  def __unsupported(what) = raise(NeedsApp, "mruby cannot run #{what}")

  def __global(name, value)
    return __whole($__losses, value) if global_variables.include?(name)

    raise NeedsApp, "#{name} is not set where the sandbox can see it"
  end

  def __defined
    yield
    "expression"
  rescue NameError
    nil
  rescue NeedsApp => e
    raise e unless e.subject
  end

  # A gem's constant is there in the app, although it is not here.
  def __constant_defined(name)
    yield
    "constant"
  rescue NameError
    nil
  rescue MissingConstant
    "constant" if Fixtura::Gems.provide?(name)
  end

  def __loaded(scope, name)
    owner = Fixtura::Constants.loaded(scope)
    Fixtura::Constants.load_in(owner, name) if owner
    yield
  end

  def __wide(sign, left, right)
    left.send(sign, right)
  rescue RangeError
    BigInteger.compute(sign, left, right)
  end
end

class Module
  def __nested(name) = Fixtura::Constants.nested(self, name)
end
