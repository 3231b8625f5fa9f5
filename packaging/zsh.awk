# Prints the completion for zsh. It follows help.awk.

function escaped(text) {
    gsub(/\[|\]|:/, "\\\\&", text)
    return text
}

function specification(c, f,    text) {
    text = (help[c, f] ~ /repeatable/ ? "*" : "") flag[c, f] "[" escaped(help[c, f]) "]"
    if (value[c, f] == "")
        return text
    text = text ":" escaped(value[c, f]) ":"
    return text (choices[c, f] != "" ? "(" choices[c, f] ")" : is_path[c, f] ? "_files" : " ")
}

BEGIN {
    print "#compdef fovea\n"
    print "if ((CURRENT == 2)); then"
    print "    local -a subcommands=("
    for (c = 1; c <= commands; c++)
        print "        " quoted(command[c] ":" summary[c])
    print "    )"
    print "    _describe command subcommands"
    print "    return"
    print "fi\n"
    print "shift words"
    print "((CURRENT--))"
    print "case $words[1] in"
    for (c = 1; c <= commands; c++) {
        print command[c] ")\n    _arguments \\"
        for (f = 1; f <= flags[c]; f++)
            print "        " quoted(specification(c, f)) " \\"
        print "        ':pack:_files'\n    ;;"
    }
    print "esac"
}
