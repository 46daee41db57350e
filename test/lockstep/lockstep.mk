# Each C model against its Verilated twin. There is one program a twin: build/lockstep/TWIN/lockstep.

LOCKSTEP_CYCLES ?= 10000000
LOCKSTEP_SEED ?= 1

LOCKSTEP := $(BUILD)/lockstep
LOCKSTEP_RUNS := $(TWINS:%=lockstep-%)
LOCKSTEP_SCENARIOS := $(wildcard traces/*.ccb traces/*/*.ccb test/lockstep/*.ccb)
LOCKSTEP_OBJECTS := $(patsubst %.cpp,$(BUILD)/%.o,\
                      $(filter-out %/design.cpp,$(wildcard test/lockstep/*.cpp)))
LOCKSTEP_COMMON := $(LOCKSTEP_OBJECTS) $(LOCKSTEP)/verilated.o $(LOCKSTEP)/verilated_threads.o $(TOOLS)
LOCKSTEP_COMPILE = $(CXX) -std=c++17 $(INCLUDES) $(CPPFLAGS) -O2
LOCKSTEP_LINK = $(CXX) $(CFLAGS) $(LDFLAGS) -Wl,--wrap=ccb_set_clock $^ $(TOOL_LIBS) -pthread -o $@
VERILATED_INCLUDES = $(addprefix -isystem $(shell verilator --getenv VERILATOR_ROOT)/,\
                       include include/vltstd)

TEST_TARGETS += lockstep
TEST_PACKAGES += g++ gtkwave
cosim: lockstep

.PHONY: lockstep lockstep-faults lockstep-icarus $(LOCKSTEP_RUNS)
.SECONDEXPANSION:

lockstep: $(LOCKSTEP_RUNS) lockstep-faults lockstep-icarus ## run each C model against its twin

$(LOCKSTEP_RUNS): lockstep-%: $(LOCKSTEP)/%/lockstep
	@$< --cycles $(LOCKSTEP_CYCLES) --seed $(LOCKSTEP_SEED) -o $(<D)/mismatch.vcd \
	    $(LOCKSTEP_SCENARIOS)

$(LOCKSTEP_OBJECTS): $(BUILD)/%.o: %.cpp | twin-tools
	@mkdir -p $(@D)
	$(LOCKSTEP_COMPILE) -MMD -MP -c $< -o $@

$(LOCKSTEP)/verilated.o $(LOCKSTEP)/verilated_threads.o: $(LOCKSTEP)/%.o: | twin-tools
	@mkdir -p $(@D)
	$(CXX) -std=c++17 -O1 $(VERILATED_INCLUDES) \
	    -c $$(verilator --getenv VERILATOR_ROOT)/include/$*.cpp -o $@

# $(call verilate,TWIN). All of the C++ is then included by one file, which compiles much faster.
define verilate
@rm -rf $(@D) && mkdir -p $(@D)
verilator --cc -O3 --x-assign fast --x-initial fast --top-module $(1) --Mdir $(@D) $(filter %.sv,$^)
@cd $(@D) && printf '#include "%s"\n' V*.cpp > $(@F)
endef

# $(call compile_design,TWIN)
compile_design = $(LOCKSTEP_COMPILE) $(call design_flags,$(1)) -include $(@D)/unity.h -c $< -o $@
design_flags = $(VERILATED_INCLUDES) -DTWIN_NAME='"$(1)"' -DTWIN_CLASS=V$(1)
DESIGN_SOURCES := $(addprefix test/lockstep/,design.cpp design.h verilated_twin.h twin.h clock.h) \
                  sim/ccbsim.h

$(TWINS:%=$(LOCKSTEP)/%/unity.h): $(LOCKSTEP)/%/unity.h: $$(call twin_sources,$$*) | twin-tools
	$(call verilate,$*)

$(TWINS:%=$(LOCKSTEP)/%/design.o): $(LOCKSTEP)/%/design.o: $(DESIGN_SOURCES) $(LOCKSTEP)/%/unity.h
	$(call compile_design,$*)

$(TWINS:%=$(LOCKSTEP)/%/lockstep): %/lockstep: %/design.o $(LOCKSTEP_COMMON) $(LIB)
	$(LOCKSTEP_LINK)

lockstep-icarus: $(TWINS:%=$(LOCKSTEP)/%/lockstep) $(TWIN_BUILD)/twins.sv
	@BUILD=$(BUILD) bash test/rtl/icarus.sh

# ---- Seeded faults: on one side or the other, the LC75857 asks for a key read one clock late.

FAULTY_TWIN := $(LOCKSTEP)/faulty-twin
FAULTY_MODEL := $(LOCKSTEP)/faulty-model
SEED_FAULT := sed 's/\b615\b/616/g'
FAULTY_SOURCES := $(shell grep -lw 615 $(LIB_SOURCES) /dev/null)

lockstep-faults: $(FAULTY_TWIN)/lockstep $(FAULTY_MODEL)/lockstep $(LOCKSTEP)/lc75857/lockstep
	@BUILD=$(BUILD) bash test/lockstep/faults.sh

$(FAULTY_TWIN).sv: $(call twin_sources,lc75857)
	@mkdir -p $(@D)
	$(SEED_FAULT) $^ > $@

$(FAULTY_TWIN)/unity.h: $(FAULTY_TWIN).sv | twin-tools
	$(call verilate,lc75857)

$(FAULTY_TWIN)/design.o: $(DESIGN_SOURCES) $(FAULTY_TWIN)/unity.h
	$(call compile_design,lc75857) -O0

$(FAULTY_TWIN)/lockstep: $(FAULTY_TWIN)/design.o $(LOCKSTEP_COMMON) $(LIB)
	$(LOCKSTEP_LINK)

# The sound object stands for the headers.
$(FAULTY_MODEL)/%.o: %.c $(BUILD)/%.o
	@mkdir -p $(@D)
	$(SEED_FAULT) $< | $(CC) -std=c11 $(INCLUDES) -I$(<D) -x c -c - -o $@

$(FAULTY_MODEL)/libccbsim.o: $(FAULTY_SOURCES:%.c=$(FAULTY_MODEL)/%.o) \
                             $(call objects,$(filter-out $(FAULTY_SOURCES),$(LIB_SOURCES)))
	@mkdir -p $(@D)
	$(LD) -r $^ -o $@
	$(OBJCOPY) --wildcard --keep-global-symbol='ccb_*' $@

$(FAULTY_MODEL)/lockstep: $(LOCKSTEP)/lc75857/design.o $(LOCKSTEP_COMMON) $(FAULTY_MODEL)/libccbsim.o
	$(LOCKSTEP_LINK)

# ---- Lint

$(BUILD)/lint/test/lockstep/design.cpp.ok: $(LOCKSTEP)/lc75812/unity.h
$(BUILD)/lint/test/lockstep/design.cpp.ok: LINT_FLAGS += $(call design_flags,lc75812) \
    -isystem $(LOCKSTEP)/lc75812 -include Vlc75812.h
