#compdef fixtura-cli
# Verbs and options come from the program's own help, so they are never out of date.
if (( CURRENT == 2 )); then
  compadd -- ${(f)"$($words[1] --help | sed -n 's/^  \([a-z][a-z-]*\) .*/\1/p')"}
elif [[ $PREFIX == -* ]]; then
  compadd -- ${(f)"$($words[1] $words[2] --help | sed -n 's/^  \(--[a-z-]\+\).*/\1/p')"}
else
  _files
fi
