// The key scan and the key buffer: "Key Scan Operation Functions".
module twin_key_scan #(
    parameter int Rows          = 6,
    parameter int PulseClocks   = 48,
    parameter int RequestClocks = 615
) (
    input  logic              clk_i,
    input  logic              rst_ni,
    input  logic [  Rows-1:0] active_i,   // the rows that stand by high
    input  logic [       4:0] ki_i,
    input  logic              request_i,  // the last result has not been read yet
    output logic [  Rows-1:0] ks_o,
    output logic [5*Rows-1:0] keys_o,
    output logic              running_o,  // the scan needs its clock
    output logic              start_o,    // the next edge starts a scan
    output logic              found_o     // the next edge ends one with a result
);

  localparam int TickWidth = $clog2(PulseClocks);
  localparam int TailClocks = RequestClocks - 2 * Rows * PulseClocks;

  typedef enum logic [1:0] {
    Standby,
    FirstPass,
    SecondPass,
    Tail
  } phase_e;

  phase_e phase_q;
  logic [TickWidth-1:0] tick_q;
  logic [2:0] row_q;
  logic agree_q;

  logic pulsing, pulse_ends, scan_ends, key_down;
  logic [4:0] sample;
  assign pulsing = phase_q == FirstPass || phase_q == SecondPass;
  assign pulse_ends = pulsing && tick_q == TickWidth'(PulseClocks - 1);
  assign scan_ends = phase_q == Tail && tick_q == TickWidth'(TailClocks - 1);
  assign key_down = ki_i != '0;
  assign sample = active_i[row_q] ? ki_i : '0;

  assign found_o = scan_ends && key_down && agree_q && keys_o != '0;
  assign start_o = key_down && (phase_q == Standby ? !request_i : scan_ends && !found_o);
  assign running_o = rst_ni && (phase_q != Standby || start_o);
  assign ks_o = pulsing ? active_i & (Rows'(1) << row_q) : active_i;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      phase_q <= Standby;
      tick_q  <= '0;
      row_q   <= '0;
      agree_q <= 1'b0;
      keys_o  <= '0;
    end else if (start_o) begin
      phase_q <= FirstPass;
      tick_q  <= '0;
      agree_q <= 1'b1;
    end else if (scan_ends) begin
      phase_q <= Standby;
    end else if (pulse_ends) begin
      // The buffer turns by one row a pulse, so the first pass's sample is at its foot in time.
      keys_o <= {sample, keys_o[5*Rows-1:5]};
      if (phase_q == SecondPass && sample != keys_o[4:0]) agree_q <= 1'b0;
      tick_q <= '0;
      if (row_q != 3'(Rows - 1)) begin
        row_q <= row_q + 1'b1;
      end else begin
        row_q <= '0;
        if (phase_q == FirstPass) phase_q <= SecondPass;
        else phase_q <= Tail;
      end
    end else if (phase_q != Standby) begin
      tick_q <= tick_q + 1'b1;
    end
  end

`ifdef FORMAL
  twin_scan_properties #(.Rows(Rows)) u_properties (
      .in_pass_i(phase_q != Standby && phase_q != Tail),
      .ks_i     (ks_o)
  );
`endif

endmodule
