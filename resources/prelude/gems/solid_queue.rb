# Solid Queue's models matter where they have a database of their own. Elsewhere the schema tells enough of them.
Fixtura::Boot.at(:after_initialize) do
  databases = Rails.configuration.known(:solid_queue, :connects_to)
  next unless databases

  Object.const_set(:SolidQueue, Module.new) unless Object.const_defined?(:SolidQueue)
  SolidQueue.define_singleton_method(:table_name_prefix) { "solid_queue_" }
  record = SolidQueue.const_set(:Record, Class.new(ActiveRecord::Base))
  record.abstract_class = true
  record.connects_to(**databases)

  %i[Job Pause Process RecurringTask Semaphore].each { |name| SolidQueue.const_set(name, Class.new(record)) }
  %w[Blocked Claimed Failed Ready Recurring Scheduled].each do |kind|
    SolidQueue.const_set("#{kind}Execution", Class.new(record)).belongs_to(:job)
  end
  SolidQueue::ClaimedExecution.belongs_to(:process)
  SolidQueue::Process.belongs_to(:supervisor, class_name: "SolidQueue::Process")
  {Job: :arguments, FailedExecution: :error, Process: :metadata}.each do |model, column|
    SolidQueue.const_get(model).serialize(column, coder: JSON)
  end
end
