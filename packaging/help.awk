# Reads the commands and their flags from the help of the program named in `fovea`. The script that
# follows this one prints them in its own format, from these tables:
#
#   command[c], usage[c], summary[c]          for c up to commands
#   flag[c, f], value[c, f], help[c, f]       for f up to flags[c]; a switch has no value
#   choices[c, f]                             the words that the value may be, if they are known
#   is_path[c, f]                             whether the value names a file or a folder

function choices_of(name, text) {
    if (name ~ /\|/) {
        gsub(/\|/, " ", name)
        return name
    }
    if (text !~ /^[a-z_]+, [a-z_]+,/)
        return ""
    sub(/,? or any .*/, "", text)
    gsub(/,? or |, /, " ", text)
    return text
}

# Two spaces or more part a flag and its value from the help.
function read_flags(c,    run, line, f, words) {
    run = fovea " " command[c] " --help"
    run | getline line
    match(line, /: /)
    summary[c] = substr(line, RSTART + 2)
    usage[c] = substr(line, 1, RSTART - 1)
    sub(/^fovea [a-z-]+ ?/, "", usage[c])

    while ((run | getline line) > 0) {
        if (!sub(/^  -/, "-", line))
            continue
        f = ++flags[c]
        match(line, /  +/)
        help[c, f] = substr(line, RSTART + RLENGTH)
        split(substr(line, 1, RSTART - 1), words, " ")
        flag[c, f] = words[1]
        value[c, f] = words[2]
        choices[c, f] = choices_of(value[c, f], help[c, f])
        is_path[c, f] = value[c, f] ~ /^(FILE|DIR|PATH)|\.[a-z]+$/
    }
    close(run)
}

function read_commands(    run, line, words, c) {
    run = fovea " --help"
    while ((run | getline line) > 0) {
        if (line ~ /^  fovea /) {
            split(line, words, " ")
            command[++commands] = words[2]
        }
    }
    close(run)
    for (c = 1; c <= commands; c++)
        read_flags(c)
}

# As one word of a shell.
function quoted(text) {
    gsub(/'/, "'\"'\"'", text)
    return "'" text "'"
}

BEGIN {
    read_commands()
    if (!commands) {
        print "help.awk: " fovea " lists no commands" >"/dev/stderr"
        exit 1
    }
}
