# Bash completion for seuyacc.

# Prints the options of the command $1; the generator's if that is empty. A final = takes a value.
_seuyacc_options() {
  local shared='-h --help -f --format= -o --output= -D --define= -F --force-define= -W --warnings=
    --color'
  local tokens='--name-token= --number-token= --string-token= --spell='
  case $1 in
    show) echo "$shared -m --method= --state= --kernels" ;;
    parse) echo "$shared $tokens -m --method= -s --show= --collapse --recover= -e --text= --tokens" ;;
    explain) echo "$shared -m --method= --effort= --html" ;;
    rewrite) echo "$shared --useless --empty-rules --cycles --left-recursion --left-factor" ;;
    sample) echo "$shared $tokens -m --method= -n --count= --seed= --length= --cover" ;;
    *) echo '-o --output= -b --file-prefix= -d -H --header --defines -v --verbose -r --report=
      --report-file= -g --graph -x --xml --html -M --file-prefix-map= -D --define= -F --force-define=
      -L --language= -S --skeleton= -p --name-prefix= -t --debug --locations -k --token-table
      -l --no-lines -y --yacc --main -W --warnings --color -f --feature -h --help -V --version
      --print-datadir' ;;
  esac
}

# Prints the words that can follow the option $2 of the command $1.
_seuyacc_values() {
  case $1:$2 in
    ?*:-m | ?*:--method) echo lr0 slr lalr lr1 ielr ll1 ;;
    show:-f | show:--format | parse:-f | parse:--format)
      echo text markdown csv json dot svg pdf png
      ;;
    explain:-f | explain:--format) echo text json html ;;
    rewrite:-f | rewrite:--format) echo arrow yacc ;;
    sample:-f | sample:--format) echo text json tokens ;;
    parse:-s | parse:--show) echo reductions steps derivation tree none ;;
    parse:--recover) echo none rules panic repair ;;
    :-r | :--report) echo itemsets lookaheads solved counterexamples all none ;;
    :-L | :--language) echo c c++ ;;
    :-S | :--skeleton) echo yacc.c lalr1.cc ;;
    :--feature) echo caret no-caret syntax-only ;;
    *:--color) echo always never auto ;;
    *:--warnings)
      echo conflicts-sr conflicts-rr counterexamples dangling-alias deprecated empty-rule \
        midrule-values precedence yacc other all none error
      ;;
  esac
}

_seuyacc() {
  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} command='' words=''
  local commands='show parse explain rewrite sample'
  if ((COMP_CWORD > 1)) && [[ " $commands " == *" ${COMP_WORDS[1]} "* ]]; then
    command=${COMP_WORDS[1]}
  fi

  # Bash splits --option=value into three words.
  if [[ $word == = ]]; then
    word='' words=$(_seuyacc_values "$command" "$previous")
  elif [[ $previous == = ]]; then
    words=$(_seuyacc_values "$command" "${COMP_WORDS[COMP_CWORD - 2]}")
  elif [[ $word == -* ]]; then
    words=$(_seuyacc_options "$command")
  elif [[ $previous == -? || $(_seuyacc_options "$command") == *" $previous="* ]]; then
    words=$(_seuyacc_values "$command" "$previous")
  elif ((COMP_CWORD == 1)); then
    words=$commands
  elif [[ $command == show ]] && ((COMP_CWORD == 2)); then
    words='summary grammar sets states table merges classes'
  fi

  # With no reply, Bash completes file names.
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
  if ((COMP_CWORD == 1)) && [[ $word != -* ]]; then
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$word")
    compopt -o filenames 2>/dev/null
  elif [[ ${COMPREPLY[0]:-} == *= ]]; then
    compopt -o nospace 2>/dev/null
  fi
  return 0
}

complete -o default -F _seuyacc seuyacc
