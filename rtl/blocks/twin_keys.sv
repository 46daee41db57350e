// The key input function, from KS and KI to DO. It holds what the oscillator's side and the bus's
// side both change: the read request and SA.
module twin_keys #(
    parameter int Rows          = 6,
    parameter int PulseClocks   = 48,
    parameter int RequestClocks = 615,
    parameter bit ThreeLine     = 1'b0
) (
    input  logic            clk_i,
    input  logic            por_ni,          // low at or below VDET
    input  logic            rst_ni,          // low in any reset of the key scan
    input  logic            enable_i,        // not KSC
    input  logic [Rows-1:0] active_i,        // the rows that stand by high
    input  logic            asleep_i,
    input  logic            mode_write_i,    // the next fall of CE sets the sleep state
    input  logic            falls_asleep_i,  // the next clock edge does
    input  logic            ce_i,
    input  logic            cl_i,
    input  logic            di_i,
    input  logic [     7:0] address_i,
    input  logic [     6:0] count_i,
    input  logic [     4:0] ki_i,
    output logic [Rows-1:0] ks_o,
    output logic            running_o,       // the scan needs its clock
    output logic            do_o
);

  logic clear_n, request, start, found, answered, data_out;
  logic [Rows-1:0] ks;
  logic [5*Rows-1:0] keys;
  assign clear_n = rst_ni && enable_i;

  twin_key_scan #(.Rows(Rows), .PulseClocks(PulseClocks), .RequestClocks(RequestClocks)) u_scan (
      .clk_i,
      .rst_ni   (clear_n),
      .active_i,
      .ki_i,
      .request_i(request),
      .ks_o     (ks),
      .keys_o   (keys),
      .running_o,
      .start_o  (start),
      .found_o  (found)
  );

  twin_dual_reg u_request (
      .rst_ni (clear_n),
      .clk_a_i(clk_i),
      .we_a_i (found),
      .d_a_i  (1'b1),
      .clk_b_i(!ce_i),
      .we_b_i (answered && request),
      .d_b_i  (1'b0),
      .q_o    (request)
  );

  // A mode that is set during a request becomes SA. It is known only after the fall of CE that
  // sets it, so it is shown directly until the next fall can store it.
  logic mode_is_sa_q, stored_sa;

  always_ff @(negedge ce_i or negedge clear_n) begin
    if (!clear_n) mode_is_sa_q <= 1'b0;
    else mode_is_sa_q <= request && mode_write_i;
  end

  twin_dual_reg u_sa (
      .rst_ni (clear_n),
      .clk_a_i(clk_i),
      .we_a_i (start || request && falls_asleep_i),
      .d_a_i  (start ? asleep_i : 1'b1),
      .clk_b_i(!ce_i),
      .we_b_i (mode_is_sa_q),
      .d_b_i  (asleep_i),
      .q_o    (stored_sa)
  );

  twin_key_output #(.Keys(5 * Rows), .ThreeLine(ThreeLine)) u_output (
      .rst_ni    (por_ni),
      .ce_i,
      .cl_i,
      .di_i,
      .address_i,
      .count_i,
      .request_i (request),
      .keys_i    (keys),
      .sa_i      (mode_is_sa_q ? asleep_i : stored_sa),
      .answered_o(answered),
      .do_o      (data_out)
  );

  assign ks_o = rst_ni ? ks : '0;
  assign do_o = data_out || !rst_ni;

endmodule
