// The levels of the COM and S pins in one step of the frame. A common's slot is two steps of
// opposite polarity.
module twin_waveform #(
    parameter int Commons  = 4,
    parameter int Segments = 1
) (
    input  logic                  drive_i,    // 0 takes all pins low
    input  logic [           1:0] bias_i,
    input  logic [           3:0] commons_i,  // the slots of a frame
    input  logic [           4:0] step_i,
    input  logic [4*Segments-1:0] lit_i,      // all ones for a pin that is on in this slot
    output logic [ 4*Commons-1:0] com_o,
    output logic [4*Segments-1:0] s_o
);

  localparam logic [3:0] Low = twin_pkg::LevelLow;
  localparam logic [3:0] High = twin_pkg::LevelHigh;

  logic [3:0] slot;
  logic second_half;
  assign {slot, second_half} = step_i;

  logic [3:0] com_selected, com_resting;
  assign com_selected = second_half ? Low : High;
  assign com_resting =
      bias_i == twin_pkg::BiasQuarter ? (second_half ? twin_pkg::Level3of4 : twin_pkg::Level1of4)
    : bias_i == twin_pkg::BiasThird ? (second_half ? twin_pkg::Level2of3 : twin_pkg::Level1of3)
    : bias_i == twin_pkg::BiasHalf ? twin_pkg::Level1of2
    : Low;

  for (genvar common = 0; common < Commons; common++) begin : g_common
    assign com_o[4*common+:4] = !drive_i ? Low
                              : slot == common && slot < commons_i ? com_selected : com_resting;
  end

  // Whole vectors of constants, so that a simulator handles eight pins in one operation.
  logic [4*Segments-1:0] s_on, s_off;
  assign s_on = second_half ? {Segments{High}} : {Segments{Low}};
  assign s_off =
      bias_i == twin_pkg::BiasQuarter ? {Segments{twin_pkg::Level1of2}}
    : bias_i == twin_pkg::BiasStatic || bias_i == twin_pkg::BiasHalf
        ? (second_half ? {Segments{Low}} : {Segments{High}})
    : second_half ? {Segments{twin_pkg::Level1of3}} : {Segments{twin_pkg::Level2of3}};

  assign s_o = drive_i ? lit_i & s_on | ~lit_i & s_off : {Segments{Low}};

endmodule
