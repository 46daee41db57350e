#!/bin/sh
# man.sh BUILD VERSION: prints the man page. Its commands come from --help, so the two cannot differ.
set -eu
build=$1
template=$(dirname "$0")/ccbsim.1.in

help_to_roff() {
    sed -e 's/\\/\\e/g' -e 's/-/\\-/g' | awk '
        sub(/^Usage: /, "") { print ".SS \"" $0 "\""; next }
        /^Options:$/ { part = "options"; next }
        /^Examples:$/ { part = "examples"; print ".PP\nExamples:\n.RS 4\n.nf"; next }
        /^$/ { if (!part) print ".PP"; next }
        part == "options" && match($0, /^  (\\-., |    )\\-[^ ]+( [^ ]+)?/) {
            label = substr($0, 1, RLENGTH)
            $0 = substr($0, RLENGTH + 1)
            sub(/^ +/, "", label)
            print ".TP\n.B " label
        }
        { sub(/^ +/, ""); if ($0 != "") print "\\&" $0 }
        END { if (part == "examples") print ".fi\n.RE" }'
}

overview=$("$build/ccbsim" --help)
sed -e "s/@VERSION@/$2/" -e '/^@COMMANDS@$/,$d' "$template"
for command in $(echo "$overview" | awk '/^  [a-z]/ { print $1 }'); do
    "$build/ccbsim" "$command" --help | help_to_roff
done
"$build/ccbsim-avr" --help | help_to_roff
sed '1,/^@COMMANDS@$/d' "$template"
