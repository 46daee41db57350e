// Goes through steps_i steps of length_i clocks each. Its limits may change at any time, and it
// does not restart when they do.
module twin_divider #(
    parameter int TickWidth = 8,
    parameter int StepWidth = 3
) (
    input  logic                 clk_i,
    input  logic                 rst_ni,
    input  logic [TickWidth-1:0] length_i,
    input  logic [  StepWidth:0] steps_i,
    output logic [TickWidth-1:0] tick_o,
    output logic [StepWidth-1:0] step_o,
    output logic                 last_tick_o,
    output logic                 last_step_o
);

  assign last_tick_o = tick_o >= length_i - 1'b1;
  assign last_step_o = {1'b0, step_o} >= steps_i - 1'b1;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      tick_o <= '0;
      step_o <= '0;
    end else if (last_tick_o) begin
      tick_o <= '0;
      step_o <= last_step_o ? '0 : step_o + 1'b1;
    end else begin
      tick_o <= tick_o + 1'b1;
    end
  end

endmodule
