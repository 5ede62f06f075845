# shellcheck shell=bash
# Bash completion for ceiba. It reads the commands, the flags and their words from --help, so it has no list to keep.

_ceiba_offer() {
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen "$@" -- "$current")
}

_ceiba_offer_files() {
    compopt -o filenames 2>/dev/null
    _ceiba_offer -f
}

_ceiba() {
    local program=${1/#\~\//$HOME/} current=$2 previous=$3
    local line word command='' topics='' value='' has_topic=''
    local -a commands=() flags=() names=()
    local IFS=$' \t\n'
    COMPREPLY=()
    # Bash splits --flag=value in three.
    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}
    [[ $current == = ]] && current=

    while IFS= read -r line; do
        [[ $line =~ ^\ \ ceiba\ ([a-z]+) ]] && commands+=("${BASH_REMATCH[1]}")
    done < <("$program" --help --lang en 2>/dev/null)
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        [[ -z $command && " ${commands[*]} " == *" $word "* ]] && command=$word
    done

    while IFS= read -r line; do
        [[ -n $command && $line =~ ^\ \ ceiba\ [a-z]+\ ([a-z|]+)\  ]] && topics=${BASH_REMATCH[1]//|/ }
        # Such as "  -o, --output FILE  where to write".
        [[ $line =~ ^\ \ (-[^ ,]+(,\ -[^ ,]+)*)(\ ([^ ]+))? ]] || continue
        read -ra names <<<"${BASH_REMATCH[1]//,/}"
        flags+=("${names[@]}")
        [[ " ${names[*]} " == *" $previous "* ]] && value=${BASH_REMATCH[4]}
    done < <("$program" ${command:+"$command"} --help --lang en 2>/dev/null)
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        [[ " $topics " == *" $word "* ]] && has_topic=yes
    done

    if [[ $value == FILE ]]; then
        _ceiba_offer_files
    elif [[ $value == *\|* ]]; then
        _ceiba_offer -W "${value//|/ }"
    elif [[ -n $value ]]; then
        : # a number
    elif [[ $current == -* ]]; then
        _ceiba_offer -W "${flags[*]}"
    elif [[ -n $topics && -z $has_topic ]]; then
        _ceiba_offer -W "$topics"
    else
        [[ -z $command ]] && _ceiba_offer -W "${commands[*]}"
        _ceiba_offer_files
    fi
    return 0
}

complete -F _ceiba ceiba
