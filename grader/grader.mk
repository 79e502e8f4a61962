# The lsystems-grader program, which grades whole classes.

GRADER := build/bin/lsystems-grader
GRADER_SOURCES := $(wildcard grader/class/*.c grader/class/*/*.c)
GRADER_LIBRARIES := libarchive jansson libseccomp
GRADER_LINKS = $(call library_links,$(GRADER_LIBRARIES)) -lcsv
FUZZED_GRADER := grader/class/intake/names.c grader/class/intake/owner.c

$(call objects,$(GRADER_SOURCES)): INCLUDES = $(call library_flags,$(GRADER_LIBRARIES))
$(call objects,$(GRADER_SOURCES)): | need-grader

all: $(GRADER)
$(GRADER): $(call objects,$(GRADER_SOURCES) $(CORE) $(SUPPORT))
	$(call link,$(GRADER_LINKS))

SAMPLE_CLASS := build/tools/sample_class
$(SAMPLE_CLASS): $(call objects,tests/grader/tools/sample_class.c tests/support/answers.c \
                   tests/support/scratch.c lab/given/random.c $(CORE) $(SUPPORT))
	$(call link,$(GRADER_LINKS) $(or $(call library_links,criterion),-lcriterion))
build/obj/tests/%.o: INCLUDES = $(call library_flags,criterion $(GRADER_LIBRARIES))
$(call objects,tests/grader/tools/sample_class.c): | need-tests need-grader

.PHONY: demo-grader bench-grader gradescope
demo-grader: $(GRADER) $(SAMPLE_CLASS) | need-tests need-sandbox ## grade a small made-up class
	@rm -rf build/demo/class/download
	@$(SAMPLE_CLASS) 10 build/demo/class
	@$(GRADER) grade build/demo/class/download -o build/demo/class/results \
	    --worksheet build/demo/class/worksheet.csv --course tests/grader/tools/demo.ini \
	    $$(sh tests/support/sandbox_option.sh)

bench-grader: $(GRADER) $(SAMPLE_CLASS) $(LAB) | need-tests need-sandbox need-check ## time the grader; STUDENTS=1000 for a large class
	@bash tests/grader/tools/bench.sh $(or $(STUDENTS),100) $(or $(BASELINE),20)

gradescope: | need-submit ## the autograder for Gradescope; COURSE=file picks the course file
	@sh grader/gradescope/bundle.sh $(call quote,$(or $(COURSE),grader/course.ini)) \
	    $(call quote,$(or $(BUNDLE),build/gradescope.zip))

TOOL_TESTS += grader
build/tests/grader: TEST_LINKS = $(GRADER_LINKS)
build/checked/tests/grader/%.o: INCLUDES = $(call library_flags,$(GRADER_LIBRARIES))
build/tests/grader: $(patsubst %.c,build/checked/%.o,$(FUZZED_GRADER) grader/class/gradebook/status.c) | need-grader
check-grader: $(GRADER) | need-sandbox
