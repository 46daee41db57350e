// What the DO pin shows: the read request, "Serial Data Output", and the three-line commands.
module twin_key_output #(
    parameter int Keys      = 30,
    parameter bit ThreeLine = 1'b0
) (
    input  logic            rst_ni,
    input  logic            ce_i,
    input  logic            cl_i,
    input  logic            di_i,
    input  logic [     7:0] address_i,
    input  logic [     6:0] count_i,
    input  logic            request_i,
    input  logic [Keys-1:0] keys_i,
    input  logic            sa_i,
    output logic            answered_o,  // the next fall of CE ends the read of a request
    output logic            do_o
);

  localparam logic [7:0] ReadAddress = 8'h43;
  localparam logic [7:0] CommandAddress = 8'h00;
  localparam logic [7:0] StartCommand = 8'b1110_1100;  // the lowest bit goes first
  localparam logic [7:0] StopCommand = 8'b1110_0011;

  logic requested_q;
  logic [Keys:0] result_q;

  always_ff @(posedge ce_i or negedge rst_ni) begin
    if (!rst_ni) begin
      requested_q <= 1'b0;
      result_q    <= '0;
    end else begin
      requested_q <= request_i;
      result_q    <= request_i ? {sa_i, keys_i} : '0;
    end
  end

  logic [7:0] command_q;

  always_ff @(posedge cl_i or negedge rst_ni) begin
    if (!rst_ni) command_q <= '0;
    else command_q <= {di_i, command_q[7:1]};
  end

  logic is_read, is_command, masked_q;
  assign is_read = address_i == ReadAddress && count_i != '0;
  assign is_command = ThreeLine && address_i == CommandAddress && count_i == 7'd8;
  assign answered_o = is_read && requested_q;

  always_ff @(negedge ce_i or negedge rst_ni) begin
    if (!rst_ni) masked_q <= 1'b0;
    else if (is_command && command_q == StartCommand) masked_q <= 1'b1;
    else if (is_command && command_q == StopCommand || is_read) masked_q <= 1'b0;
  end

  logic [5:0] falls;
  logic [63:0] stream;
  assign stream = 64'({result_q, 1'b1});

  twin_bit_counter #(.Width(6)) u_falls (.clk_i(!cl_i), .rst_ni, .ce_i, .count_o(falls));

  assign do_o = ce_i ? address_i != ReadAddress || stream[falls] : !request_i || masked_q;

endmodule
