// "Pin states during the reset period": DO stays high, even in a key read.
module twin_reset_properties (
    input logic reset_i,
    input logic ce_i,
    input logic do_i
);

  always_comb begin
    if (reset_i) no_request_in_reset : assert (do_i);

    transfer_in_reset : cover (reset_i && ce_i);
    request : cover (!ce_i && !do_i);
  end

endmodule
