# Turns the font file into the module lc75812_cgrom. CD1, the top left dot, is the lowest bit.

/^;/ || !NF { next }

/^:/ {
    for (i = 2; i <= NF; i++) label[i - 1] = substr($i, 1, 2)
    next
}

{
    for (i = 1; i <= NF; i++) {
        if (!(label[i] in dots)) codes[++count] = label[i]
        for (column = 1; column <= 5; column++)
            dots[label[i]] = (substr($i, column, 1) == "#") dots[label[i]]
    }
}

END {
    print "// Generated from " FILENAME "."
    print "module lc75812_cgrom ("
    print "    input  logic [ 7:0] code_i,"
    print "    output logic [39:0] dots_o"
    print ");\n"
    print "  always_comb begin"
    print "    case (code_i)"
    for (i = 1; i <= count; i++)
        if (codes[i] != "??") print "      8'h" codes[i] ": dots_o = 40'b" dots[codes[i]] ";"
    print "      default: dots_o = 40'b" dots["??"] ";"
    print "    endcase"
    print "  end\n"
    print "endmodule"
}
