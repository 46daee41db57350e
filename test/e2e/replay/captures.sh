# What the tests of captures share.
HERE=$ROOT/test/e2e/replay

# Statements on standard input become rows of `ns CE CL DI DO`.
host() { awk "$@" -f "$HERE/host.awk"; }
hello() { host "$@" <"$HERE/hello.bus"; }

# as FORM [-v names=...] [-v rate=HZ]: such rows become a file of that tool.
as() {
    local form=$1
    shift
    awk -v form="$form" "$@" -f "$HERE/export.awk"
}

# The rows as an analyser with this period in ns would see them.
sampled() {
    awk -v period="$1" '
        { $1 = sprintf("%.0f", period * int($1 / period + 0.999999)) }
        NR > 1 && $1 != time { print row }
        { time = $1; row = $0 }
        END { print row }'
}

# as_session FILE: the rows become a sigrok session, in blocks of 10,000 samples.
as_session() {
    mkdir "$1.parts"
    as raw | split -b 10000 -a 3 --numeric-suffixes=1 - "$1.parts/block"
    (
        cd "$1.parts"
        for block in block*; do mv "$block" "logic-1-$((10#${block#block}))"; done
        printf 2 >version
        printf '%s\n' '[global]' 'sigrok version=0.5.2' '' '[device 1]' capturefile=logic-1 \
            'total probes=4' 'samplerate=2 MHz' probe1=CE probe2=CL probe3=DI probe4=DO \
            unitsize=1 >metadata
        zip -q "../$1" ./*
    )
}

# json FILTER EXPECTED
json() { equal "$2" "$(jq -c "$1" "$STDOUT")"; }

no_rule_is_broken() { json '[.diagnostics[] | select(.severity != "note") | .message]' '[]'; }
