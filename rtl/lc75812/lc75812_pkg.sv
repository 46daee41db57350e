// "Instruction Table": the code of each instruction, D119 down to D116.
package lc75812_pkg;

  localparam logic [3:0] SetTechnique = 4'h8;
  localparam logic [3:0] DisplayControl = 4'h4;
  localparam logic [3:0] DisplayShift = 4'hc;
  localparam logic [3:0] SetAddress = 4'h2;
  localparam logic [3:0] WriteDcram = 4'ha;
  localparam logic [3:0] WriteAdram = 4'h6;
  localparam logic [3:0] WriteCgram = 4'he;
  localparam logic [3:0] SetContrast = 4'h1;
  localparam logic [3:0] SetPorts = 4'h9;

endpackage
