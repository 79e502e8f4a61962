# The lsystems program on the solutions.

SETS := $(notdir $(wildcard solutions/*))
ENGINE := $(wildcard lab/given/*.c solutions/*/*.c) lsystems/engine/solved/exercises.c

build/obj/solutions/%.o build/checked/solutions/%.o: INCLUDES = -Ilab/$(notdir $(@D))

all: build/bin/lsystems
build/bin/lsystems: $(PROGRAM_OBJECTS) $(call objects,$(ENGINE))
	$(call link,$(PROGRAM_LINKS))
