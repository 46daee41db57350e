// Times whole frames on `com1`, a level code that the including bench declares.
task automatic next_frame;
  wait (com1 != 12);
  wait (com1 == 12);
endtask

task automatic check_frames(input real cycles, hz);
  localparam int Frames = 3;
  real start;
  next_frame;
  start = $realtime;
  repeat (Frames) next_frame;
  check_time($realtime - start, Frames * cycles * 1e6 / hz, "three frames");
endtask
