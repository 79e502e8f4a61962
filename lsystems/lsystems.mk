# The lsystems program on the solutions.

SETS := $(notdir $(wildcard solutions/*))
ENGINE := $(wildcard lab/given/*.c solutions/*/*.c) lsystems/engine/solved/exercises.c

build/obj/solutions/%.o build/checked/solutions/%.o: INCLUDES = -Ilab/$(notdir $(@D))

all: build/bin/lsystems
build/bin/lsystems: $(PROGRAM_OBJECTS) $(call objects,$(ENGINE))
	$(call link,$(PROGRAM_LINKS))

# Small drawings, as NAME:GENERATION, that the viewer compares a student's with.
RECORDED := fern:3 snowflake:2 sierpinski:2 dragon:5 lopsided:2 abop-1.24f:2 \
            hilbert3d:2 six-angles:3 bush3d:3 abop-2.8a:2 stochastic:3

.PHONY: recordings
recordings: build/bin/lsystems ## record the expected lines of the small examples again
	@for each in $(RECORDED); do name=$${each%:*} n=$${each#*:}; \
	    { echo "generation $$n" && $< lines $$name -n $$n; } > build/recording && \
	    mv build/recording lsystems/examples/expected/$$name.lines || exit 1; done
