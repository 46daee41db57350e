# Turns Yosys's statistics, one file a twin, into the table of docs/twins.md.

/^=== / { twins[++count] = $2 }
$1 == "SB_LUT4" { luts[count] = $2 }
$1 == "SB_CARRY" { carries[count] = $2 }
$1 ~ /^SB_DFF/ { flip_flops[count] += $2 }
$1 ~ /^SB_RAM/ { rams[count] += $2 }

END {
    print "| twin | LUT4 | flip-flops | carries | block RAMs |"
    print "| --- | --- | --- | --- | --- |"
    for (i = 1; i <= count; i++)
        printf "| `%s` | %d | %d | %d | %d |\n", twins[i], luts[i], flip_flops[i], carries[i], rams[i]
}
