// The instruction register and decoder: which transfers the chip takes, and on which clock edge
// each has its effect. Bit n of an instruction is the datasheet's Dn.
//
// An instruction that takes time lasts for beats of 4T. Its first beat does nothing, and each later
// one ends with an effect: the whole instruction, or one byte of a RAM write.
module lc75812_sequencer (
    input  logic         clk_i,
    input  logic         rst_ni,
    input  logic         ce_i,
    input  logic         write_i,
    input  logic [  6:0] count_i,
    input  logic [119:0] data_i,
    input  logic         asleep_i,
    output logic         started_o,      // "set display technique" has come
    output logic         at_once_o,      // data_i takes effect at the next fall of CE
    output logic         execute_o,      // instruction_o takes effect at the next clock edge
    output logic [119:0] instruction_o,
    output logic [  7:0] byte_o,         // the data of a RAM write
    output logic         follows_o       // it goes to the address after that of the last byte
);

  localparam logic [3:0] FirstTechniqueBeats = 4'd7;  // 32T
  localparam logic [3:0] MostBytes = 4'd13;

  // ---- The fall of CE

  logic [3:0] code;
  logic writes_ram, enters_increment, is_super_increment, enters_sleep;
  assign code = data_i[119:116];
  assign writes_ram = code == lc75812_pkg::WriteDcram || code == lc75812_pkg::WriteAdram;
  assign enters_increment = writes_ram && data_i[112] && !data_i[113];
  assign is_super_increment = writes_ram && !data_i[112] && data_i[113];
  assign enters_sleep = code == lc75812_pkg::DisplayControl && data_i[115] && !asleep_i;

  logic is_technique, is_setting, takes_time, allowed;
  assign is_technique = code == lc75812_pkg::SetTechnique;
  assign is_setting = code == lc75812_pkg::DisplayControl || code == lc75812_pkg::SetContrast
      || code == lc75812_pkg::SetPorts;
  assign takes_time = writes_ram || enters_sleep || is_technique && !started_o
      || code == lc75812_pkg::DisplayShift || code == lc75812_pkg::SetAddress
      || code == lc75812_pkg::WriteCgram;
  assign allowed = !started_o ? is_technique : !asleep_i || is_setting;

  logic busy, incrementing_q, takes_instruction, takes_byte, takes_last_byte;
  assign takes_instruction = write_i && !busy && !incrementing_q && allowed;
  assign takes_byte = write_i && !busy && incrementing_q && count_i < 7'd16;
  assign takes_last_byte = write_i && !busy && incrementing_q && count_i >= 7'd16
      && code == instruction_o[119:116];
  assign at_once_o = takes_instruction && (is_technique || is_setting && !enters_sleep);

  logic [3:0] super_bytes, beats, beats_q;
  logic continues_q;
  assign super_bytes = count_i < 7'd24 ? 4'd1 : count_i[6:3] - 4'd2;
  assign beats = is_technique ? FirstTechniqueBeats : is_super_increment ? super_bytes : 4'd1;

  always_ff @(negedge ce_i or negedge rst_ni) begin
    if (!rst_ni) begin
      started_o      <= 1'b0;
      incrementing_q <= 1'b0;
      continues_q    <= 1'b0;
      instruction_o  <= '0;
      beats_q        <= '0;
    end else if (takes_instruction) begin
      started_o      <= 1'b1;
      incrementing_q <= enters_increment;
      continues_q    <= 1'b0;
      instruction_o  <= data_i;
      beats_q        <= beats;
    end else if (takes_byte || takes_last_byte) begin
      // The write that began the mode runs again with the new byte.
      incrementing_q        <= takes_byte;
      continues_q           <= 1'b1;
      instruction_o[103:96] <= takes_byte ? data_i[119:112] : data_i[111:104];
    end
  end

  // ---- The clock

  logic [5:0] elapsed_q;
  logic [3:0] beat, byte_index;
  logic done;
  assign beat = elapsed_q[5:2];
  assign execute_o = elapsed_q[1:0] == 2'd3 && beat != '0;
  assign done = execute_o && beat == beats_q;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) elapsed_q <= '0;
    else if (busy) elapsed_q <= done ? '0 : elapsed_q + 1'b1;
  end

  twin_dual_reg u_busy (
      .rst_ni,
      .clk_a_i(!ce_i),
      .we_a_i (takes_instruction && takes_time || takes_byte || takes_last_byte),
      .d_a_i  (1'b1),
      .clk_b_i(clk_i),
      .we_b_i (done),
      .d_b_i  (1'b0),
      .q_o    (busy)
  );

  // The last byte is always D96 to D103.
  assign byte_index = MostBytes - 1'b1 - (beats_q - beat);
  assign byte_o = instruction_o[8*byte_index+:8];
  assign follows_o = continues_q || beat != 4'd1;

endmodule
