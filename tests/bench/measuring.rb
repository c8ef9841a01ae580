require "open3"

# Times and memory of whole processes.
module Measuring
  module_function

  def timed
    start = Process.clock_gettime(Process::CLOCK_MONOTONIC)
    yield
    Process.clock_gettime(Process::CLOCK_MONOTONIC) - start
  end

  def run(*command)
    output, status = Open3.capture2e(*command)
    abort output unless status.success?
    output
  end

  # By the shell's clock, since starting a process from this one takes the longer the more rows it holds.
  def seconds_of(*command) = run("bash", "-c", 'TIMEFORMAT=%3R; time "$@"', "time", *command).lines.last.to_f

  # The output is thrown away. With `may_fail`, the exit code 1 is taken as well as 0.
  def quiet_seconds_of(*command, may_fail: false)
    seconds_of("bash", "-c", "\"$@\" >/dev/null#{" || (($? == 1))" if may_fail}", "-", *command)
  end

  def resident_megabytes(pid)
    children = Dir["/proc/#{pid}/task/*/children"].flat_map { File.read(_1).split }
    (File.read("/proc/#{pid}/status")[/VmRSS:\s*(\d+)/, 1].to_i / 1024.0) + children.sum { resident_megabytes(_1) }
  rescue SystemCallError
    0
  end

  # The peak of the program and its workers together, sampled in a run of its own.
  def peak_megabytes(command)
    process = Process.detach(spawn(*command, out: File::NULL))
    peak = 0
    peak = [peak, resident_megabytes(process.pid)].max until process.join(0.002)
    peak.round
  end

  def median(numbers) = numbers.sort[numbers.size / 2]

  # The two take turns, so that a machine whose speed drifts favours neither. Gives their median times.
  def in_turns(one_time, several_times)
    rounds = Array.new(3) { [one_time.call, several_times.call] }
    [median(rounds.map(&:first)), median(rounds.flat_map(&:last))]
  end
end
