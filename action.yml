name: Check fixtures with Fixtura
description: Reports mistakes in Rails fixtures as annotations, without Ruby or a database.
inputs:
  directory:
    description: The Rails app, or a folder of fixtures.
    default: .
  strict:
    description: Fail on warnings too.
    default: "false"
  diff-from:
    description: A revision, such as HEAD~1. The changes to the rows since then go into the job's summary.
    default: ""
  archive:
    description: The path or URL of a fixtura-cli archive. Without one, Fixtura is built, which takes some minutes.
    default: ""
runs:
  using: composite
  steps:
    - shell: bash
      # As variables, the inputs stay text whatever is in them.
      env:
        FIXTURA_DIRECTORY: ${{ inputs.directory }}
        FIXTURA_STRICT: ${{ inputs.strict }}
        FIXTURA_DIFF_FROM: ${{ inputs.diff-from }}
        FIXTURA_ARCHIVE: ${{ inputs.archive }}
      run: '"$GITHUB_ACTION_PATH/scripts/github-action"'
