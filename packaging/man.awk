# Prints fovea(1). It follows help.awk.

function roff(text) {
    gsub(/-/, "\\-", text)
    return "\\&" text
}

function entry(term, text) {
    print ".TP\n" term "\n" roff(text)
}

function bold(text) {
    return "\\fB" roff(text) "\\fR"
}

BEGIN {
    print ".TH FOVEA 1 \"\" \"Fovea " version "\" \"User Commands\""
    print ".SH NAME\nfovea \\- run Minecraft shader packs without Minecraft"
    print ".SH SYNOPSIS\n.nf"
    for (c = 1; c <= commands; c++)
        print bold("fovea " command[c]) " " roff(usage[c]) " [\\fIFLAG\\fR]..."
    print bold("fovea --version") "\n.fi"

    print ".SH DESCRIPTION"
    print "Fovea loads a shader pack in the format of Iris and OptiFine, and draws, checks or"
    print "explains it. PACK is a folder or a zip; where it may be left out, the default pack runs."
    print "Results go to standard output, progress and errors to standard error."

    print ".SH COMMANDS"
    for (c = 1; c <= commands; c++) {
        print ".SS " roff("fovea " command[c] " " usage[c])
        print roff(toupper(substr(summary[c], 1, 1)) substr(summary[c], 2) ".")
        for (f = 1; f <= flags[c]; f++)
            entry(bold(flag[c, f]) " \\fI" roff(value[c, f]) "\\fR", help[c, f])
    }

    print ".SH EXIT STATUS"
    entry(bold(0), "All is well. There may be warnings.")
    entry(bold(1), "The pack has errors or cannot be read, or a picture differs from its reference.")
    entry(bold(2), "Wrong usage, or no usable OpenGL or display.")

    print ".SH FILES"
    entry(bold("$XDG_CACHE_HOME/fovea"), "Linked programs, kept between runs. Safe to delete.")
    entry(bold("$XDG_CONFIG_HOME/fovea"), "The options that the viewer saves for a bundled pack.")
    entry(bold("PREFIX/share/fovea/packs"), "The bundled packs.")
    entry(bold("PREFIX/share/doc/fovea"), "The manual, and an example of a host.")
}
