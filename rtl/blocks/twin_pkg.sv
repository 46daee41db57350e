// Constants that the twins share.
package twin_pkg;

  // A level is in twelfths of the pin's supply, as CCB_LEVEL_* in ccbsim.h.
  localparam logic [3:0] LevelLow = 4'd0;
  localparam logic [3:0] Level1of4 = 4'd3;
  localparam logic [3:0] Level1of3 = 4'd4;
  localparam logic [3:0] Level1of2 = 4'd6;
  localparam logic [3:0] Level2of3 = 4'd8;
  localparam logic [3:0] Level3of4 = 4'd9;
  localparam logic [3:0] LevelHigh = 4'd12;

  localparam logic [1:0] BiasStatic = 2'd0;
  localparam logic [1:0] BiasHalf = 2'd1;
  localparam logic [1:0] BiasThird = 2'd2;
  localparam logic [1:0] BiasQuarter = 2'd3;

endpackage
