# Other systems, as far as they can be tried from Linux. docs/installing.md has the results.

build/tools/scores: $(call objects,tests/tools/scores.c tests/support/answers.c \
                      tests/support/scratch.c $(VARIANTS))
	$(call link,$(or $(call library_links,criterion),-lcriterion))

.PHONY: check-macos check-platforms
check-macos: | need-tests need-viewer ## compile every file of the kit for both kinds of Mac
	@sh tests/platforms/macos.sh $(call quote,$(subst ',,$(LANGUAGE))) $(wildcard grader/student/*.c) $(CORE) \
	    $(SUPPORT) $(PROGRAM) lsystems/tools/embed.c $(wildcard lab/*/*.c solutions/*/*.c) \
	    $(wildcard $(foreach set,harness $(notdir $(wildcard solutions/*)),tests/$(set)/*.c tests/$(set)/*/*.c))

check-platforms: | need-platforms ## as root: compare scores on other Debians; ONLY='debian-11 no-root' picks some
	@sh tests/platforms/compare.sh $(call quote,$(or $(ROOTS),build/platforms)) $(ONLY)
