# Completes the command trophic in bash and in zsh. `trophic completion` prints this script.

# Sets choices, or files, to what may stand in a place. Fails if there is no such place.
_trophic_place() {
  choices=()
  files=false
  case $1 in
    # PLACES
    *) return 1 ;;
  esac
}

# Takes the words after the command's name, up to the one that is being typed.
_trophic_offer() {
  local name=trophic position=0 option=''
  while (($# > 1)); do
    if [[ $1 == : ]] && (($# > 2)); then
      shift # bash cuts an address at its colons
    elif [[ -n $option ]]; then
      [[ $1 == = ]] || option=''
    elif [[ $1 == -* ]]; then
      if _trophic_place "$name/value $1"; then option=$1; fi
    elif ((position == 0)) && _trophic_place "$name $1/options"; then
      name="$name $1"
    else
      position=$((position + 1))
    fi
    shift
  done
  if [[ -n $option ]]; then
    _trophic_place "$name/value $option"
  elif [[ $1 == -* ]]; then
    _trophic_place "$name/options"
  else
    _trophic_place "$name/argument $position" || true
  fi
}

_trophic_bash() {
  local choices files choice typed=${COMP_WORDS[COMP_CWORD]}
  [[ $typed != = ]] || typed=''
  _trophic_offer "${COMP_WORDS[@]:1:COMP_CWORD-1}" "$typed"
  COMPREPLY=()
  for choice in ${choices[@]+"${choices[@]}"}; do
    [[ $choice != "$typed"* ]] || COMPREPLY+=("$(printf %q "$choice")")
  done
  $files || compopt +o default 2>/dev/null || true # the bash of macOS has no compopt
}

# shellcheck disable=SC2154 # zsh sets words
_trophic_zsh() {
  local -a choices before
  local files typed=${words[CURRENT]}
  before=("${words[@]:1:$((CURRENT - 2))}")
  if compset -P 1 '--*='; then
    before+=("${typed%%=*}")
  fi
  _trophic_offer "${before[@]}" "$typed"
  if $files; then _files; else compadd -- "${choices[@]}"; fi
}

if [[ -n ${ZSH_VERSION:-} ]]; then
  type compdef >/dev/null || { autoload -Uz compinit && compinit; }
  compdef _trophic_zsh trophic
else
  complete -o default -F _trophic_bash trophic
fi
