# The project's own tests. Each tests/<tool>/ named in TOOL_TESTS is one Criterion program, built
# with sanitizers from its files, tests/support/ and the sources that a rule adds to it.

TOOL_TESTS += selfcheck lsystems project
TEST_SUPPORT := $(wildcard tests/support/*.c) tests/harness/settle.c
SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all
checked = $(patsubst %.c,build/checked/%.o,$(1))

build/checked/%.o: %.c | need-compiler need-tests
	@mkdir -p $(@D)
	@$(COMPILE) $(call library_flags,criterion) -O1 $(SANITIZERS) -c $< -o $@

.SECONDEXPANSION:
build/tests/%: $$(call checked,$$(wildcard tests/$$*/*.c) $(TEST_SUPPORT) $(SUPPORT) $(CORE))
	$(call link,$(SANITIZERS) $(TEST_LINKS) $(or $(call library_links,criterion),-lcriterion))

.PHONY: check
check: $(TOOL_TESTS:%=check-%) ## the project's own tests

# ONLY=suite or ONLY='suite/test*' picks tests.
check-%: build/tests/% $(LAB) FORCE | need-check
	@$< $(if $(ONLY),--filter $(call quote,$(ONLY)$(if $(findstring /,$(ONLY)),,/*)))

PROGRAM_PARTS := $(filter-out lsystems/cli/main.c,$(PROGRAM)) $(ENGINE) build/generated/examples.c

$(call checked,$(PROGRAM)): INCLUDES = $(call library_flags,$(PROGRAM_LIBRARIES))
$(call checked,$(PROGRAM)): | need-viewer
build/tests/lsystems: $(call checked,$(PROGRAM_PARTS))
build/tests/lsystems: TEST_LINKS = $(PROGRAM_LINKS)
check-lsystems: build/bin/lsystems build/lab/lsystems | need-font
check-project: all | need-kit

VARIANTS := tests/tools/variants.c $(CORE) $(SUPPORT)
build/tools/causes: $(call objects,tests/tools/causes.c tests/support/answers.c \
                      tests/support/scratch.c $(VARIANTS))
	$(call link,$(or $(call library_links,criterion),-lcriterion))
build/tools/mutants: $(call objects,tests/tools/mutants.c $(VARIANTS))
	$(call link)

include tests/platforms/platforms.mk

.PHONY: causes mutants
causes: build/tools/causes | need-tests ## record what the known mistakes do; ONLY=set picks a set
	@$< $(ONLY)
mutants: build/tools/mutants | need-tests ## list changed solutions that pass; ONLY='w1 trees' picks some
	@$< $(ONLY)

# Khronos's validator comes from npm, so this is apart from `make check`.
.PHONY: validate-gltf
validate-gltf: build/bin/lsystems ## try GLB exports on Khronos's validator (needs npm)
	@sh tests/lsystems/validate_gltf.sh $<

build/tools/bench: $(call objects,$(wildcard tests/bench/*.c) $(PROGRAM_PARTS) $(SUPPORT))
	$(call link,$(PROGRAM_LINKS))

# PART=speed, solid, exports, viewer, lab or grader picks one. LINDENMAYER=1 adds the comparison from npm.
.PHONY: bench
bench: build/tools/bench build/bin/lsystems | need-tests need-font ## measure against the speed targets
	@$(if $(filter grader,$(PART)),:,$< $(PART))
	+@$(if $(filter-out grader,$(PART)),:,$(MAKE) bench-grader)

# Each tests/fuzz/NAME.c is a libFuzzer target that starts from the inputs in tests/fuzz/NAME/.
# What it finds is left in build/fuzz/NAME/.
FUZZERS := $(basename $(notdir $(wildcard tests/fuzz/*.c)))
FUZZ_SECONDS ?= 600
FUZZED := $(wildcard $(patsubst %,lsystems/%/*.c,answers read read/cpfg engine draw support)) $(ENGINE) $(CORE) \
          $(filter lsystems/view/%editor.c lsystems/view/%scroll.c lsystems/view/%settings.c,$(PROGRAM)) \
          build/generated/examples.c $(FUZZED_GRADER)

build/fuzz/obj/solutions/%.o: INCLUDES = -Ilab/$(notdir $(@D))
build/fuzz/obj/%.o: override CC = clang
build/fuzz/obj/%.o: %.c | need-fuzz
	@mkdir -p $(@D)
	@$(COMPILE) $(LINT_LIBRARY_FLAGS) -O1 $(SANITIZERS) -fsanitize=fuzzer-no-link -c $< -o $@

build/fuzz/%/fuzzer: build/fuzz/obj/tests/fuzz/%.o $(FUZZED:%.c=build/fuzz/obj/%.o)
	@mkdir -p $(@D)/corpus
	@clang $(SANITIZERS) -fsanitize=fuzzer $^ $(call library_links,libpng libjpeg) -lm -o $@

.PHONY: fuzz
fuzz: $(FUZZERS:%=fuzz-%) ## fuzz each parser for FUZZ_SECONDS (600)
fuzz-%: build/fuzz/%/fuzzer FORCE
	@$< -max_total_time=$(FUZZ_SECONDS) -max_len=600 -timeout=60 -rss_limit_mb=4000 -artifact_prefix=$(<D)/ \
	    $(<D)/corpus tests/fuzz/$* $(if $(filter system,$*),lsystems/examples) >$(<D)/log 2>&1 || \
	    { tail -n 40 $(<D)/log; exit 1; }
	@echo "$*: $$(tail -n 1 $(<D)/log), nothing found"

# Linters read everything. The type check reads the product alone. Each file leaves a stamp.
CODE := $(shell find lab solutions tests grader lsystems docs -name '*.[ch]' 2>/dev/null)
TYPED := $(filter-out tests/% grader/hidden/%,$(filter %.c,$(CODE)))
SCRIPTS := .ci/run $(shell find tests grader lsystems docs -name '*.sh' -o -name run_autograder)
LINT_FLAGS = $(LANGUAGE) -DLAB_SANITIZED $(LINT_LIBRARY_FLAGS) \
             -Ilab/$(if $(filter solutions/%,$<),$(notdir $(<D)),practical)
LINT_LIBRARY_FLAGS := $(call library_flags,$(PROGRAM_LIBRARIES) $(GRADER_LIBRARIES) criterion)
STRICT := -fsyntax-only -Wall -Wextra -Wconversion -Werror

LAYERED := $(PROGRAM) $(SUPPORT) $(CORE) $(GRADER_SOURCES) $(filter lab/% solutions/%,$(ENGINE)) \
           $(wildcard grader/student/*.c tests/harness/*.c)

.PHONY: lint lint-layers
lint-layers: $(call objects,$(LAYERED)) ## calls and includes run one way
	@sh tests/tools/layers.sh $^

lint: lint-layers $(patsubst %,build/lint/%.tidy,$(filter %.c,$(CODE))) $(TYPED:%=build/lint/%.typed) $(LAB) ## linters and the type check
	@clang-format --dry-run --Werror $(CODE)
	@shellcheck -x $(SCRIPTS)
	@for name in $$($(LAB) list | awk '/^  / { print $$2 }'); do \
	    $(LAB) stub $$name | cmp - lab/*/$$name.c || exit 1; done
	@echo "Lint and type check passed, and lab/ holds only stubs."

build/lint/%.tidy: % .clang-tidy | need-lint
	@mkdir -p $(@D)
	@clang-tidy --quiet $< -- $(LINT_FLAGS) >$@ 2>&1 || { grep -v 'warnings\{0,1\} generated' $@; exit 1; }

build/lint/%.typed: % | need-lint
	@mkdir -p $(@D)
	@gcc $(LINT_FLAGS) $(STRICT) $< && clang $(LINT_FLAGS) $(STRICT) $< && touch $@
