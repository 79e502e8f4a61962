#!/bin/sh
# layers.sh OBJECT...: fails on files that call each other in a circle, on a function that its own
# module's header does not declare, and on an include against the table in docs/architecture.md.
# nm says who calls whom, and the compiler's .d files say who includes what.
set -eu
status=0

# "SOURCE KIND NAME" for each global symbol.
symbols=$(nm -A -g -P "$@" | sed 's|^build/obj/||; s|\.o: |.c |' | awk '{ print $1, $3, $2 }')

calls() {
    echo "$symbols" | awk '
        $2 == "U" { users[$3] = users[$3] " " $1 }
        $2 != "U" && $3 != "main" { homes[$3] = homes[$3] " " $1 }
        END {
            for (name in users)
                for (i = split(users[name], user); i > 0; i--)
                    for (k = split(homes[name], home); k > 0; k--)
                        print user[i], home[k]
        }' | sort -u
}

# Students include the headers of lab/, which therefore stay as they are.
undeclared() {
    echo "$symbols" | awk '$2 == "T" && $3 != "main" && $1 ~ /^(grader|lsystems)\// { print $1, $3 }' |
        while read -r source name; do
            grep -qsw "$name" "${source%.c}.h" || echo "$source defines $name, which ${source%.c}.h does not declare."
        done
}

# A row of the table reads: | `folder/` | its job | `folder/`, ... that it builds on |
wrong_includes() {
    for object; do tr ' ' '\n' <"${object%.o}.d" | grep '\.[ch]$'; echo; done | awk '
        function folder_of(path,   best, folder) {
            while (sub(/[^\/.]+\/\.\.\//, "", path) || sub(/^\.\//, "", path)) continue
            for (folder in bases)
                if (index(path, folder) == 1 && length(folder) > length(best)) best = folder
            return best
        }
        function reaches(from, to,   i, base) {
            for (i = split(bases[from], base); from != to && i > 0; i--)
                if (reaches(base[i], to)) return 1
            return from == to
        }
        FILENAME != "-" {
            if (split($0, cell, "|") != 5 || cell[2] !~ /^ `[a-z\/]+\/` $/) next
            gsub(/[`, ]/, "", cell[2]); gsub(/[`,]/, " ", cell[4])
            for (i = split(cell[4], base); i > 0; i--)
                if (!(base[i] in bases)) { print FILENAME ": " base[i] " must stand above " cell[2]; exit }
            bases[cell[2]] = cell[4]
            next
        }
        $0 == "" { source = ""; next }
        source == "" { source = $0; if (folder_of(source) == "") print source " is in no folder of the table." }
        !reaches(folder_of(source), folder_of($0)) { print source " includes " $0 ", against the order." }
    ' docs/architecture.md -
}

if ! circles=$(calls | tsort 2>&1 >/dev/null); then
    echo "$circles" | sed 's/.*input contains a loop:/These files call each other in a circle:/; s/^tsort:/   /'
    status=1
fi
if { undeclared && wrong_includes "$@"; } | grep .; then status=1; fi
exit "$status"
