# libccbsim: the models, the kernel and the board. It needs only the C library.

LIB_SOURCES := $(wildcard models/*.c models/*/*.c sim/*.c)
LIB_OBJECTS := $(call objects,$(LIB_SOURCES))
LIB := $(BUILD)/libccbsim.a
LIB_LIBS := -lm
OBJCOPY ?= objcopy

# Layouts and the font are text files. Each becomes the bytes of a C array.
EMBEDDED := $(patsubst %,$(BUILD)/%.inc,$(wildcard models/data/*))

$(BUILD)/models/data/%.inc: models/data/%
	@mkdir -p $(@D)
	od -An -v -tx1 $< | sed 's/ \(..\)/0x\1,/g' > $@

$(LIB_OBJECTS): EXTRA_CFLAGS := -fPIC -fno-semantic-interposition
$(LIB_OBJECTS): | $(EMBEDDED)

# One object in which only ccb_* is global, so that no inner name can clash with a user's.
$(BUILD)/libccbsim.o: $(LIB_OBJECTS)
	$(LD) -r $^ -o $@
	$(OBJCOPY) --wildcard --keep-global-symbol='ccb_*' $@

$(LIB): $(BUILD)/libccbsim.o
	rm -f $@
	$(AR) rcs $@ $<
