.PHONY: kit
kit: $(LAB) | need-kit ## build/lsystems-kit.zip for students; SETS='practical trees', SOLUTIONS=trees and COURSE=file pick
	@sh grader/kit/make_kit.sh $(LAB) $(call quote,$(or $(COURSE),grader/course.ini)) \
	    $(call quote,$(or $(SETS),$(notdir $(wildcard solutions/*)))) $(call quote,$(SOLUTIONS))
