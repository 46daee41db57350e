# Turns a Markdown page into a bash script, and its blocks into files in the folder `blocks`.
# reader.sh defines the functions that the script calls.

function named_file(line) {
    if (!sub(/^(#|\/\/|\/\*) /, "", line))
        return ""
    sub(/ \*\/$/, "", line)
    return line ~ /^[A-Za-z0-9_-]+\.[a-z]+$/ ? line : ""
}

function shell_line(line,    status) {
    if (!match(line, / +# exits [0-9]+$/))
        return line
    status = substr(line, RSTART)
    gsub(/[^0-9]/, "", status)
    return substr(line, 1, RSTART - 1) " && exited 0 " status " || exited $? " status
}

function finish_block() {
    close(file)
    if (language == "sh")
        print "block " start "; . " file
    else if (name != "")
        print "cp " file " " name
    if (language == "ccb")
        print "block " start "; ccbsim run - <" file
    if (language == "c" && has_main)
        print "block " start "; run_c " file
}

/^ *```/ && inside { finish_block(); inside = 0; next }

/^ *```/ {
    inside = 1
    start = NR
    indent = index($0, "`")
    language = substr($0, indent + 3)
    file = blocks "/" NR "." language
    name = has_main = ""
    if (language == "" || language ~ /^(bash|shell|console)$/)
        print "fail '" FILENAME ":" NR ": mark the block as sh, to be run, or as text'"
    printf "" > file
    next
}

inside {
    line = substr($0, indent)
    if (NR == start + 1)
        name = named_file(line)
    if (line ~ /int main\(/)
        has_main = 1
    print (language == "sh" ? shell_line(line) : line) > file
}
