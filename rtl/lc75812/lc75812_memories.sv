// DCRAM, ADRAM, CGRAM and CGROM: the instructions that change them, and the dots of one digit.
module lc75812_memories (
    input  logic         clk_i,
    input  logic         rst_ni,
    input  logic         execute_i,
    input  logic [119:0] instruction_i,
    input  logic [  7:0] byte_i,
    input  logic         follows_i,
    input  logic [  3:0] digit_i,        // from 0
    output logic [  4:0] adata_o,
    output logic [ 39:0] mdata_o         // CD1 is the lowest bit
);

  logic [3:0] code;
  logic sets_address, shifts, unused_bits;
  assign code = instruction_i[119:116];
  assign sets_address = execute_i && code == lc75812_pkg::SetAddress;
  assign shifts = execute_i && code == lc75812_pkg::DisplayShift;
  assign unused_bits = ^{instruction_i[103:96], instruction_i[55:0]};

  logic [7:0] character;

  lc75812_ring #(.Words(52), .Width(8), .AddressWidth(6)) u_dcram (
      .clk_i, .rst_ni,
      .write_i(execute_i && code == lc75812_pkg::WriteDcram), .follows_i,
      .set_window_i(sets_address), .address_i(instruction_i[109:104]),
      .shift_i(shifts && instruction_i[112]), .right_i(instruction_i[114]),
      .data_i(byte_i), .digit_i, .data_o(character)
  );

  lc75812_ring #(.Words(13), .Width(5), .AddressWidth(4)) u_adram (
      .clk_i, .rst_ni,
      .write_i(execute_i && code == lc75812_pkg::WriteAdram), .follows_i,
      .set_window_i(sets_address),
      .address_i(sets_address ? instruction_i[115:112] : instruction_i[107:104]),
      .shift_i(shifts && instruction_i[113]), .right_i(instruction_i[114]),
      .data_i(byte_i[4:0]), .digit_i, .data_o(adata_o)
  );

  logic [39:0] from_cgram, from_cgrom;

  twin_ram #(.Words(16), .Width(40)) u_cgram (
      .clk_i, .rst_ni,
      .we_i(execute_i && code == lc75812_pkg::WriteCgram),
      .write_address_i(instruction_i[111:108] == '0 ? instruction_i[107:104] : 4'h0),
      .write_data_i(instruction_i[95:56]),
      .read_address_i(character[3:0]), .read_data_o(from_cgram)
  );

  lc75812_cgrom u_cgrom (.code_i(character), .dots_o(from_cgrom));

  assign mdata_o = character[7:4] == '0 ? from_cgram : from_cgrom;

endmodule
