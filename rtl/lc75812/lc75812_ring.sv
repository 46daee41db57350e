// DCRAM or ADRAM with its part of AC: a ring of words, of which the display shows a window.
module lc75812_ring #(
    parameter int Words        = 52,
    parameter int Width        = 8,
    parameter int AddressWidth = 6
) (
    input  logic                    clk_i,
    input  logic                    rst_ni,
    input  logic                    write_i,
    input  logic                    follows_i,     // write after the last word, not at address_i
    input  logic                    set_window_i,
    input  logic                    shift_i,
    input  logic                    right_i,
    input  logic [AddressWidth-1:0] address_i,
    input  logic [       Width-1:0] data_i,
    input  logic [             3:0] digit_i,       // from 0
    output logic [       Width-1:0] data_o
);

  localparam logic [AddressWidth-1:0] Last = AddressWidth'(Words - 1);

  function automatic logic [AddressWidth-1:0] advance(input logic [AddressWidth-1:0] from,
                                                      input logic [AddressWidth-1:0] by);
    advance = by > Last - from ? from + by - Last - 1'b1 : from + by;
  endfunction

  logic [AddressWidth-1:0] address, write_address, next_address_q, window_q;
  assign address = address_i > Last ? '0 : address_i;
  assign write_address = follows_i ? next_address_q : address;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      next_address_q <= '0;
      window_q       <= '0;
    end else if (write_i) begin
      next_address_q <= advance(write_address, AddressWidth'(1));
    end else if (set_window_i) begin
      window_q <= address;
    end else if (shift_i) begin
      window_q <= advance(window_q, right_i ? Last : AddressWidth'(1));
    end
  end

  twin_ram #(.Words(Words), .Width(Width)) u_ram (
      .clk_i,
      .rst_ni,
      .we_i           (write_i),
      .write_address_i(write_address),
      .write_data_i   (data_i),
      .read_address_i (advance(window_q, AddressWidth'(digit_i))),
      .read_data_o    (data_o)
  );

endmodule
