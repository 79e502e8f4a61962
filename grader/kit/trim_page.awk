# Copies a Markdown page without the sentences, list items and table rows that match `lacking`, a
# regular expression for what a kit does not have. Code blocks stay as they are.

function flush(    kept, sentence) {
    if (unit ~ lacking && unit !~ /^(- |\|)/) {
        for (kept = ""; unit != ""; unit = substr(unit, length(sentence) + 1)) {
            sentence = match(unit, /[.?][*)]*[ \n]/) ? substr(unit, 1, RSTART + RLENGTH - 1) : unit
            if (sentence !~ lacking)
                kept = kept sentence
        }
        sub(/[ \n]*$/, "\n", kept)
        unit = kept == "\n" ? "" : kept
    }
    if (unit != "" && unit !~ lacking) {
        printf "%s%s", gap, unit
        gap = ""
    }
    unit = ""
}

/^```/ { flush(); printf "%s", gap; gap = ""; in_code = !in_code; print; next }
in_code { print; next }
/^$/ { flush(); gap = "\n"; next }
/^(- |\|)/ { flush() }
{ unit = unit $0 "\n" }
END { flush() }
