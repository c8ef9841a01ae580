#!/bin/bash
# Completion for fixtura-cli. Its own help tells the verbs, their options, and which of them take a set.
_fixtura_cli() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} program=$1 app=. words
  if ((COMP_CWORD == 1)); then
    words=$("$program" --help | sed -n 's/^  \([a-z][a-z-]*\) .*/\1/p')
  elif [[ $current == -* ]]; then
    words=$("$program" "${COMP_WORDS[1]}" --help | sed -n 's/^  \(--[a-z-]\+\).*/\1/p')
  elif [[ $previous == --* ]]; then
    words=$("$program" "${COMP_WORDS[1]}" --help | grep -- "^  $previous " | grep -oE '[a-z]+(, [a-z]+)+' | tr -d ,)
  elif "$program" "${COMP_WORDS[1]}" --help 2>/dev/null | sed -n 1p | grep -qw SET; then
    if ((COMP_CWORD > 2)) && [[ -d ${COMP_WORDS[2]} ]]; then
      app=${COMP_WORDS[2]}
    fi
    words=$(find "$app"/{test,spec}/fixtures -path '*/files' -prune -o -regex '.*\.\(ya?ml\|csv\)' \
      -printf '%P\n' 2>/dev/null | sed 's/\.[a-z]*$//' | grep -E '^[A-Za-z0-9_/-]+$')
  fi
  mapfile -t COMPREPLY < <(compgen -W "${words:-}" -- "$current")
}
complete -o default -F _fixtura_cli fixtura-cli
