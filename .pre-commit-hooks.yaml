- id: fixtura
  name: Check fixtures
  description: Reports mistakes in Rails fixtures. fixtura-cli must be on the PATH.
  language: system
  entry: fixtura-cli check
  # A change to a model or to the schema can break any fixture, so the whole app is checked.
  pass_filenames: false
  # pre-commit does not count a deleted file as changed, and a deletion can break references.
  always_run: true
