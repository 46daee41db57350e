// What the KS pins must do in the two passes of a key scan.
module twin_scan_properties #(
    parameter int Rows = 6
) (
    input logic            in_pass_i,
    input logic [Rows-1:0] ks_i
);

  always_comb begin
    if (in_pass_i) one_ks : assert ((ks_i & (ks_i - 1'b1)) == '0);

    first_ks_pulses : cover (in_pass_i && ks_i[0]);
    last_ks_pulses : cover (in_pass_i && ks_i[Rows-1]);
  end

endmodule
