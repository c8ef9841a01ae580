module Fixtura
  # Turns what the wall refuses into NeedsApp. Ruby would often give nil or false, which would pass for an answer.
  # None of this is the wall itself, which is the kernel's.
  module Outside
    PROCESSES = %i[system exec spawn fork ` popen daemon kill detach sleep trap syscall chdir].freeze
    CHANGES = %i[write binwrite delete unlink rename link symlink chmod lchmod chown lchown utime lutime truncate mkfifo
                 mkdir rmdir copy_stream sysopen].freeze
    READS = %i[read binread readlines foreach open glob [] entries children each_child ftype atime birthtime ctime mtime
               stat lstat readlink realpath realdirpath].union(FileTest.singleton_methods).freeze

    class << self
      # Makes each of these methods raise NeedsApp.
      def refuse(owner, names, reason = nil)
        refusals = Module.new
        names.select { |name| owner.method_defined?(name) || owner.private_method_defined?(name) }.each do |name|
          refusals.define_method(name) { |*| raise NeedsApp, reason || "`#{name}` is not available in the sandbox" }
          refusals.send(:private, name) if owner.private_method_defined?(name)
        end
        owner.prepend(refusals)
      end

      # Makes each of these methods raise NeedsApp if the parent has refused it a file.
      def watch(owner, names)
        watches = Module.new
        names.select { |name| owner.method_defined?(name) || owner.private_method_defined?(name) }.each do |name|
          watches.define_method(name) { |*arguments, &block| Outside.reading { super(*arguments, &block) } }
          watches.send(:ruby2_keywords, name)
          watches.send(:private, name) if owner.private_method_defined?(name)
        end
        owner.prepend(watches)
      end

      def reading
        Native.take_refusal
        yield
      ensure
        # The parent answers this with its reason, as an error.
        Channel.ask("refusal") if Native.take_refusal
      end

      def for_writing?(mode)
        return mode.anybits?(File::WRONLY | File::RDWR | File::CREAT | File::TRUNC) if mode.is_a?(Integer)

        mode.is_a?(String) && mode.split(":").first.match?(/[wa+]/)
      end
    end

    module Opening
      def initialize(path, *rest, **options)
        raise NeedsApp, "the sandbox cannot change files" if Outside.for_writing?(rest.first || options[:mode])

        Outside.reading { super }
      end
    end

    # Ruby reads HOME past ENV, where the parent would be asked for it.
    module Home
      def expand_path(path, *)
        Environment.fetch(["HOME"]) if path.to_s.start_with?("~")
        super
      end
    end

    File.prepend(Opening)
    File.singleton_class.prepend(Home)
    Dir.define_singleton_method(:home) { |user = nil| File.expand_path("~#{user}") }
    [File::Stat, Dir].each { |opened| watch(opened, [:initialize]) }
    [Kernel, Kernel.singleton_class].each { |owner| watch(owner, [:test]) }
    [IO, File, FileTest, Dir].each do |files|
      watch(files.singleton_class, READS)
      refuse(files.singleton_class, CHANGES, "the sandbox cannot change files")
    end
    [Kernel, *[Kernel, Process, IO, Dir, Signal].map(&:singleton_class)].each { |owner| refuse(owner, PROCESSES) }
    refuse(Thread.singleton_class, %i[new start fork], "the sandbox has no threads")
  end
end
