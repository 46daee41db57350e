// A small CCB controller. It takes a transfer as a stream of bytes: the address, then the data, with
// last_i on the final byte. For a key read, send zeros and collect byte_o. CL rests low.
module ccb_controller #(
    // Clock cycles in half a bit: at least 4, for DO to pass its synchronizer, and at least 160 ns.
    parameter integer HALF_BIT = 4
) (
    input wire clk_i,
    input wire rst_ni,

    // A byte is taken on a clock edge that finds valid_i and ready_o high.
    input  wire       valid_i,
    input  wire [7:0] byte_i,
    input  wire       last_i,
    output wire       ready_o,
    output wire [7:0] byte_o,    // while ready_o: what DO gave during the byte before
    output wire       request_o, // a chip asks for a key read

    output wire ce_o,
    output wire cl_o,
    output wire di_o,
    input  wire do_i
);
  // Each state but Idle lasts half a bit.
  localparam [2:0] Idle = 0, ClockLow = 1, ClockHigh = 2, BeforeCe = 3, AfterCe = 4;
  localparam integer TimerBits = $clog2(HALF_BIT);

  // The bus pins have initial values, because a chip must never see them undefined.
  reg ce_q = 0, cl_q = 0;
  reg [7:0] send_q = 0;
  reg [7:0] received_q;
  reg [2:0] state_q, bit_q;
  reg [TimerBits-1:0] timer_q;
  reg last_q;
  reg [1:0] do_q;

  wire half_bit_ends = timer_q == TimerBits'(HALF_BIT - 1);

  always @(posedge clk_i) do_q <= {do_q[0], do_i};

  always @(posedge clk_i) timer_q <= !rst_ni || ready_o || half_bit_ends ? '0 : timer_q + 1'b1;

  always @(posedge clk_i)
    if (!rst_ni) begin
      state_q <= Idle;
      bit_q <= 0;
      ce_q <= 0;
      cl_q <= 0;
    end else if (ready_o) begin
      if (valid_i) begin
        send_q  <= byte_i;
        last_q  <= last_i;
        state_q <= ClockLow;
      end
    end else if (half_bit_ends)
      case (state_q)
        ClockLow: begin
          cl_q <= 1;
          received_q <= {do_q[1], received_q[7:1]};
          state_q <= ClockHigh;
        end
        ClockHigh: begin
          cl_q   <= 0;
          send_q <= send_q >> 1;
          bit_q  <= bit_q + 1'b1;
          // CE rises after the address, and falls after the last byte.
          if (bit_q != 7) state_q <= ClockLow;
          else state_q <= !ce_q || last_q ? BeforeCe : Idle;
        end
        BeforeCe: begin
          ce_q <= !ce_q;
          state_q <= AfterCe;
        end
        default: state_q <= Idle;
      endcase

  assign ready_o = state_q == Idle;
  assign byte_o = received_q;
  assign request_o = ready_o && !ce_q && !do_q[1];
  assign ce_o = ce_q;
  assign cl_o = cl_q;
  assign di_o = send_q[0];
endmodule
