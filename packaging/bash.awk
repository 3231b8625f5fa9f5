# Prints the completion for bash. It follows help.awk.

function offer(pattern, words) {
    print "    " pattern ") words=" quoted(words) " ;;"
}

BEGIN {
    print "_fovea() {"
    print "    local word=${COMP_WORDS[COMP_CWORD]} words="
    print "    case ${COMP_WORDS[1]}:${COMP_WORDS[COMP_CWORD - 1]}:$word in"
    for (c = 1; c <= commands; c++) {
        names = names command[c] " "
        all_flags = ""
        for (f = 1; f <= flags[c]; f++) {
            all_flags = all_flags flag[c, f] " "
            pattern = command[c] ":" flag[c, f] ":*"
            if (choices[c, f] != "")
                offer(pattern, choices[c, f])
            else if (value[c, f] != "" && !is_path[c, f])
                print "    " pattern ") return ;;"
        }
        offer(command[c] ":*:-*", all_flags)
    }
    print "    esac"
    print "    [[ $COMP_CWORD -eq 1 ]] && words=" quoted(names "--help --version")
    print "    [[ $words ]] || compopt -o default"
    print "    mapfile -t COMPREPLY < <(compgen -W \"$words\" -- \"$word\")"
    print "}"
    print "complete -F _fovea fovea"
}
