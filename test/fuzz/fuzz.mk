# Fuzzing. Each fuzz_NAME.c is a libFuzzer target, with its seeds and past findings in corpus/NAME.
# The tests only replay those. A campaign keeps what it finds under $(FUZZ_BUILD).

FUZZ_NAMES := $(patsubst test/fuzz/fuzz_%.c,%,$(wildcard test/fuzz/fuzz_*.c))
FUZZ_PROGRAMS := $(FUZZ_NAMES:%=$(BUILD)/test/fuzz/fuzz_%)
FUZZ_CHIPS := $(basename $(notdir $(wildcard models/data/*)))
FUZZ_RUNS := $(addprefix fuzz-,$(filter-out pins,$(FUZZ_NAMES)) $(FUZZ_CHIPS:%=pins-%))
CORPUS_RUNS := $(FUZZ_NAMES:%=corpus-%)
FUZZ_BUILD := $(BUILD)/fuzz
FUZZ_SECONDS ?= 300
FUZZ_MAIN := $(BUILD)/test/fuzz/replay.o

$(foreach goal,fuzz fuzz-pins $(FUZZ_RUNS),$(eval PACKAGES_$(goal) := clang libclang-rt-dev))

$(call objects,$(wildcard test/fuzz/*.c)): EXTRA_CFLAGS = $(TOOL_CFLAGS)

$(FUZZ_PROGRAMS): %: %.o $(BUILD)/test/fuzz/setup.o $(FUZZ_MAIN) $(TOOLS) $(LIB_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(TOOL_LIBS) -o $@

.PHONY: test-corpus fuzz fuzz-pins fuzzers fuzz-programs $(CORPUS_RUNS) $(FUZZ_RUNS)
test-corpus: $(CORPUS_RUNS)
fuzz-programs: $(FUZZ_PROGRAMS)

$(CORPUS_RUNS): corpus-%: $(BUILD)/test/fuzz/fuzz_%
	@result=$$($< test/fuzz/corpus/$*/*) && echo "corpus/$*: $$result"

fuzz: $(FUZZ_RUNS) ## fuzz each target for FUZZ_SECONDS (300); fuzz-NAME fuzzes one
fuzz-pins: $(filter fuzz-pins-%,$(FUZZ_RUNS))

fuzzers:
	$(MAKE) --no-print-directory BUILD=$(FUZZ_BUILD) CC=clang FUZZ_MAIN= LDFLAGS=-fsanitize=fuzzer \
	    CFLAGS='$(SANITIZE_CFLAGS) -fsanitize=fuzzer-no-link' fuzz-programs

# Each model gets a campaign of its own: fuzz-pins-lc75886.
fuzz_target = $(firstword $(subst -, ,$*))

$(FUZZ_RUNS): fuzz-%: fuzzers
	@mkdir -p $(FUZZ_BUILD)/corpus/$*
	$(patsubst pins-%,FUZZ_CHIP=%,$(filter pins-%,$*)) $(FUZZ_BUILD)/test/fuzz/fuzz_$(fuzz_target) \
	    -max_total_time=$(FUZZ_SECONDS) -timeout=20 -verbosity=0 -print_funcs=0 \
	    -print_final_stats=1 -artifact_prefix=$(FUZZ_BUILD)/$*- \
	    $(FUZZ_BUILD)/corpus/$* test/fuzz/corpus/$(fuzz_target)
