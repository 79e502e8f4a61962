# shellcheck shell=sh
# Source this to get a display of your own. start_display FILE sets DISPLAY, and $server to the
# process that the caller must end. FILE is a new file for the display's number.

# Without -noreset the server starts afresh whenever its last client leaves, such as an xdotool,
# and turns away a program that is connecting just then.
start_display() {
    Xvfb -displayfd 5 -screen 0 1280x800x24 -nolisten tcp -noreset 5>"$1" 2>"$1.log" &
    server=$!
    until [ -s "$1" ]; do
        kill -0 "$server" 2>/dev/null || { echo "Xvfb did not start:"; cat "$1.log"; exit 1; } >&2
        sleep 0.05
    done
    DISPLAY=:$(cat "$1")
    export DISPLAY
}
