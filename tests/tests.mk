# The project's own tests. Each tests/<tool>/ named in TOOL_TESTS is one Criterion program, built
# with sanitizers from its files, tests/support/ and the sources that a rule adds to it.

TOOL_TESTS += selfcheck
TEST_SUPPORT := $(wildcard tests/support/*.c)
SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all
checked = $(patsubst %.c,build/checked/%.o,$(1))

build/checked/%.o: %.c | need-compiler need-tests
	@mkdir -p $(@D)
	@$(COMPILE) $(call library_flags,criterion) -O1 $(SANITIZERS) -c $< -o $@

.SECONDEXPANSION:
build/tests/%: $$(call checked,$$(wildcard tests/$$*/*.c) $(TEST_SUPPORT) $(SUPPORT) $(CORE))
	$(call link,$(SANITIZERS) $(TEST_LINKS) $(or $(call library_links,criterion),-lcriterion) -ldl)

.PHONY: check
check: $(TOOL_TESTS:%=check-%) ## the project's own tests

# ONLY='suite/*' picks tests.
check-%: build/tests/% $(LAB) FORCE | need-check
	@$< $(if $(ONLY),--filter $(call quote,$(ONLY)))

# Linters read everything. The type check reads the product alone. Each file leaves a stamp.
CODE := $(shell find lab solutions tests grader lsystems docs -name '*.[ch]' 2>/dev/null)
TYPED := $(filter-out tests/% grader/hidden/%,$(filter %.c,$(CODE)))
SCRIPTS := .ci/run $(shell find tests grader lsystems docs -name '*.sh' -o -name run_autograder)
LINT_FLAGS = $(LANGUAGE) -DLAB_SANITIZED -DLAB_FINDS_LEAKS $(LINT_LIBRARY_FLAGS) \
             -Ilab/$(if $(filter solutions/%,$<),$(notdir $(<D)),practical)
LINT_LIBRARY_FLAGS := $(call library_flags,$(PROGRAM_LIBRARIES) $(GRADER_LIBRARIES) criterion)
STRICT := -fsyntax-only -Wall -Wextra -Wconversion -Werror

.PHONY: lint
lint: $(patsubst %,build/lint/%.tidy,$(filter %.c,$(CODE))) $(TYPED:%=build/lint/%.typed) $(LAB) ## linters and the type check
	@clang-format --dry-run --Werror $(CODE)
	@shellcheck $(SCRIPTS)
	@for name in $$($(LAB) list | awk '/^  / { print $$2 }'); do \
	    $(LAB) stub $$name | cmp - lab/*/$$name.c || exit 1; done
	@echo "Lint and type check passed, and lab/ holds only stubs."

build/lint/%.tidy: % .clang-tidy | need-lint
	@mkdir -p $(@D)
	@clang-tidy --quiet $< -- $(LINT_FLAGS) >$@ 2>&1 || { grep -v 'warnings\{0,1\} generated' $@; exit 1; }

build/lint/%.typed: % | need-lint
	@mkdir -p $(@D)
	@gcc $(LINT_FLAGS) $(STRICT) $< && clang $(LINT_FLAGS) $(STRICT) $< && touch $@
