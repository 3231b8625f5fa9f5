# Prints the completion for fish. It follows help.awk.

function specification(c, f,    name) {
    name = flag[c, f]
    sub(/^--/, "-l ", name) || sub(/^-/, "-s ", name)
    if (choices[c, f] != "")
        return name " -x -a " quoted(choices[c, f])
    return name (value[c, f] == "" ? "" : is_path[c, f] ? " -r" : " -x")
}

BEGIN {
    for (c = 1; c <= commands; c++) {
        print "complete -c fovea -n __fish_use_subcommand -f -a", command[c], "-d", quoted(summary[c])
        condition = quoted("__fish_seen_subcommand_from " command[c])
        for (f = 1; f <= flags[c]; f++)
            print "complete -c fovea -n", condition, specification(c, f), "-d", quoted(help[c, f])
    }
}
