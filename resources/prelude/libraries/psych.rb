# Before Psych 4, `load` took aliases and any class. An app that runs on a later one does not give it those.
def Psych.load(yaml, filename: nil, fallback: nil, symbolize_names: false, freeze: false, **)
  unsafe_load(yaml, filename: filename, fallback: fallback, symbolize_names: symbolize_names, freeze: freeze)
end

Psych.load_tags["!ruby/object:ActiveSupport::TimeWithZone"] = "ActiveSupport::TimeWithZone"
Psych.dump_tags[ActiveSupport::TimeWithZone] = "!ruby/object:ActiveSupport::TimeWithZone"
