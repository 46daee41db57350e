// Gives a twin the inputs in vectors.txt, which lockstep wrote, and expects the outputs beside them.
module replay_bench #(
    parameter int Part = 75886
);

  localparam int Commons = Part == 75812 ? 9 : 4;
  localparam int Segments = Part == 75886 ? 57 : Part == 75857 ? 42 : Part == 75890 ? 37 : 65;

  logic osc_i = 0, vdet_i = 0, reset_n = 1, ce_i = 0, cl_i = 0, di_i = 0;
  logic [5:1] ki_i = 0;
  wire do_o;
  wire [7:1] ks_o;
  wire [3:1] p_o;
  wire [4*Commons-1:0] com_o;
  wire [4*Segments-1:0] s_o;

  `define PINS .osc_i, .vdet_i, .ce_i, .cl_i, .di_i, .com_o, .s_o

  /* verilator lint_off PINMISSING */
  if (Part == 75886) begin : g_lc75886
    lc75886 u_twin (`PINS, .res_ni(reset_n), .ki_i, .do_o, .ks_o(ks_o[6:1]));
    assign {ks_o[7], p_o} = '0;
  end else if (Part == 75857) begin : g_lc75857
    lc75857 u_twin (`PINS, .ki_i, .do_o, .ks_o(ks_o[6:1]));
    assign {ks_o[7], p_o} = '0;
  end else if (Part == 75890) begin : g_lc75890
    lc75890 u_twin (`PINS, .inh_ni(reset_n), .osci_i(osc_i));
    assign {do_o, ks_o, p_o} = {1'b1, 10'b0};
  end else begin : g_lc75812
    lc75812 u_twin (`PINS, .inh_ni(reset_n), .ki_i, .do_o, .ks_o, .p_o);
  end
  /* verilator lint_on PINMISSING */

  wire unused_on_some_parts = ^{reset_n, ki_i};

  initial begin
    int file, steps;
    logic [5:0] inputs;
    logic [5:1] ki;
    logic data_out;
    logic [7:1] ks;
    logic [3:1] p;
    logic [4*Commons-1:0] com;
    logic [4*Segments-1:0] s;

    file  = $fopen("vectors.txt", "r");
    steps = 0;
    #1 vdet_i = 1;
    while ($fscanf(file, "%b %h %h %h %h %h %h", inputs, ki, data_out, ks, p, com, s) == 7) begin
      // KI follows KS, and so comes after the edge.
      #1 {osc_i, vdet_i, reset_n, ce_i, cl_i, di_i} = inputs;
      #1 ki_i = ki;
      #1 steps++;
      if ({do_o, ks_o, p_o, com_o, s_o} !== {data_out, ks, p, com, s})
        $fatal(1, "line %0d: got %h %h %h %h %h", steps, do_o, ks_o, p_o, com_o, s_o);
    end
    $display("%0d steps agree", steps);
  end

endmodule
