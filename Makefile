# `make help` lists the targets. This file has those of a student. The others come from the .mk
# files at the end, which a student's kit does not hold.

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.SECONDARY:
MAKEFLAGS += --no-builtin-rules --no-print-directory
PACKAGES := sh lsystems/tools/packages.sh
MACOS := $(filter Darwin,$(shell uname))
SETUP := $(firstword $(filter setup setup-user,$(MAKECMDGOALS)))

# One goal gets every core. Several keep their order, as in `make clean all`.
ifeq ($(MAKELEVEL)$(word 2,$(filter-out $(SETUP),$(MAKECMDGOALS))),0)
MAKEFLAGS += -j$(shell getconf _NPROCESSORS_ONLN)
endif

# Packages that the compiler would not find by itself: those from setup-user, and Homebrew's.
export LSYSTEMS_PACKAGES ?= $(HOME)/.local/share/lsystems-packages
-include $(if $(word 2,$(LSYSTEMS_PACKAGES)),,$(wildcard $(LSYSTEMS_PACKAGES)/env.mk))
HOMEBREW := $(if $(MACOS),$(shell brew --prefix 2>/dev/null))
ifneq ($(HOMEBREW),)
export C_INCLUDE_PATH := $(HOMEBREW)/include$(if $(C_INCLUDE_PATH),:$(C_INCLUDE_PATH))
export LIBRARY_PATH := $(HOMEBREW)/lib$(if $(LIBRARY_PATH),:$(LIBRARY_PATH))
endif

ifneq ($(SETUP),)
# The other goals run in a second make, which sees the new packages. That holds under -j too.
AFTER_SETUP := $(filter-out $(SETUP),$(MAKECMDGOALS))
.PHONY: $(SETUP) $(AFTER_SETUP)
$(SETUP):
	@$(PACKAGES) $@ $(AFTER_SETUP)
	$(if $(AFTER_SETUP),+@$(MAKE) $(AFTER_SETUP))
ifneq ($(AFTER_SETUP),)
$(AFTER_SETUP): $(SETUP) ; @:
endif
else

VERSION := 1.0.0
CFLAGS ?= -O2 -g
LANGUAGE := -std=c11 -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -D_DARWIN_C_SOURCE -ffp-contract=off \
            -fsigned-char -fno-math-errno -I. -DVERSION='"$(VERSION)"'
COMPILE = $(CC) $(LANGUAGE) -Wall -Wextra $(CPPFLAGS) $(CFLAGS) $(QUICKLY) $(INCLUDES) -pipe -MMD -MP
export CC

objects = $(patsubst %.c,build/obj/%.o,$(1))
library_flags = $(patsubst -I%,-isystem %,$(shell $(WITH_PACKAGES) pkg-config --cflags $(1) 2>/dev/null))
library_links = $(shell $(WITH_PACKAGES) pkg-config --libs $(1) 2>/dev/null)

SUPPORT := $(wildcard lsystems/support/*.c)
CORE := $(wildcard grader/core/*/*.c)
PROGRAM := $(filter-out lsystems/tools/% lsystems/support/% lsystems/answers/solved/%, \
             $(wildcard lsystems/*/*.c lsystems/*/*/*.c))
PROGRAM_LIBRARIES := libpng libjpeg sdl2 SDL2_ttf
EXAMPLES := $(sort $(wildcard lsystems/examples/*.* $(addprefix lsystems/examples/expected/*.,lines word png)))
LAB := build/tools/lab

.PHONY: all help doctor list test watch view picture restore submit clean FORCE
all: $(if $(wildcard lsystems/lsystems.mk),,$(LAB) build/lab/lsystems)

help: ## this list
	@sed -n 's/^\([a-z_.%-]*\):.*## \(.*\)/\1|\2/p' $(filter Makefile %.mk,$(MAKEFILE_LIST)) | \
	    awk -F'|' '{ sub("%", "NAME", $$1); printf "  make %-22s %s\n", $$1, $$2 }'
	@echo; echo "NAME is a file, a function or a number such as w3. test-NAME also takes a set."

setup: ## install the packages that are missing; combines with any other target
setup-user: ## the same with no root, under your own folder, on Debian or Ubuntu
doctor: ## what works on this machine, and what mends the rest
	+@VERSION=$(VERSION) MAKE=$(call quote,$(MAKE)) sh lsystems/tools/doctor.sh $(LAB)

list: $(LAB) ## all the exercises
	@$(LAB) list
test: $(LAB) | need-tests ## test the graded exercises and show the score
	@$(LAB) test
test-%: $(LAB) FORCE | need-tests ## test one exercise, or a set
	@$(LAB) test $(call quote,$*)
hint-%: $(LAB) FORCE ## one more hint each time
	@$(LAB) hint $(call quote,$*)
debug-%: $(LAB) FORCE | need-tests ## open the failing test in gdb or lldb
	@$(LAB) debug $(call quote,$*)
run-%: $(LAB) FORCE | need-tests ## run your own main() in that file; ARGS='one two' gives it arguments
	@$(LAB) run $(call quote,$*)
watch: $(LAB) | need-tests ## test each file as you save it
	@$(LAB) watch
watch-%: $(LAB) FORCE | need-tests
	@$(LAB) watch $(call quote,$*)
view: build/lab/lsystems | need-font ## draw with your code; SYSTEM=name or file picks the system
	@LSYSTEMS_REBUILD=$(LAB) $< view $(if $(SYSTEM),$(call quote,$(SYSTEM)))
view-%: build/lab/lsystems FORCE | need-font ## open a system in which that exercise matters
	@LSYSTEMS_REBUILD=$(LAB) $(LAB) view $(call quote,$*)
picture: build/lab/lsystems | need-font ## write what the window would show to build/picture.png
	@$(LAB) picture
picture-%: build/lab/lsystems FORCE | need-font ## the same for a system in which that exercise matters
	@$(LAB) picture $(call quote,$*)
submit: $(LAB) | need-submit ## pack your work as submission.zip
	@$(LAB) submit
solution-%: $(LAB) FORCE ## show a solution beside your answer, in a copy that has them
	@$(LAB) solution $(call quote,$*)
reset-%: $(LAB) FORCE ## start an exercise afresh; a copy of your work is kept
	@$(LAB) reset $(call quote,$*)
# The program itself reads a given header, so it is not built again from a damaged one.
restore: $(filter-out $(wildcard $(LAB)),$(LAB)) ## put the given files of lab/ back; a copy of your changes is kept
	@$(LAB) restore
compile_commands.json: $(LAB) FORCE ## tell an editor how the files are compiled
	@$(LAB) compile-commands $(call quote,$(CC) $(LANGUAGE) -Wall -Wextra \
	    $(call library_flags,$(PROGRAM_LIBRARIES) criterion))
clean: ## remove all that was built
	rm -rf build

quote = '$(subst ','\'',$(1))'

need-%: FORCE
	@$(PACKAGES) need $*

build/obj/%.o: %.c | need-compiler
	@mkdir -p $(@D)
	@$(COMPILE) -c $< -o $@

define link
@mkdir -p $(@D)
@$(CC) $(CFLAGS) $(LDFLAGS) $(filter %.o %.so,$^) $(1) -lm -ldl -pthread $(if $(MACOS),-liconv) -o $@
@echo "Built $@" >&2
endef

# The graders wait for the compiler and the tests, so optimising them would only delay a first verdict.
build/obj/grader/%.o: QUICKLY = $(if $(filter %/digest.o,$@),,-O0)

$(LAB): $(call objects,$(wildcard grader/student/*.c) $(CORE) $(SUPPORT))
	$(call link)

build/tools/embed: $(call objects,lsystems/tools/embed.c $(SUPPORT))
	$(call link)

build/generated/examples.c: build/tools/embed $(EXAMPLES) lsystems/examples lsystems/examples/expected
	@mkdir -p $(@D)
	@$< $@ $(EXAMPLES)

PROGRAM_OBJECTS := $(call objects,$(PROGRAM) $(SUPPORT) build/generated/examples.c)
$(call objects,$(PROGRAM)): INCLUDES = $(call library_flags,$(PROGRAM_LIBRARIES))
$(call objects,$(PROGRAM)): | need-viewer
PROGRAM_LINKS = $(call library_links,$(PROGRAM_LIBRARIES)) -lgif

# The student's answers are a shared library, so the viewer can pick up a new one while it runs.
build/lab/libwork.so: $(LAB) FORCE
	@$(LAB) library $@

build/lab/lsystems: $(PROGRAM_OBJECTS) build/lab/libwork.so | need-viewer
	$(call link,$(PROGRAM_LINKS) -Xlinker -rpath -Xlinker \
	    '$(if $(MACOS),@loader_path,$$ORIGIN)')

-include lsystems/lsystems.mk grader/grader.mk grader/kit/kit.mk tests/tests.mk docs/docs.mk
-include $(shell find build/obj build/checked build/fuzz/obj -name '*.d' 2>/dev/null)
endif
