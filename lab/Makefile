# Lets make work from here and from each set's folder, by passing its goals on to the top folder.
# With no goal, a set's folder tests that set.

TOP := $(dir $(lastword $(MAKEFILE_LIST)))..
SET := $(basename $(wildcard $(notdir $(lastword $(CURDIR))).h))
GOALS := $(or $(MAKECMDGOALS),test$(SET:%=-%))

# A system's file is named from here.
system = '$(subst ','\'',$(SYSTEM))'
FOUND = $$(if [ -f $(system) ]; then realpath $(system); else echo $(system); fi)

.PHONY: at-the-top $(GOALS)
at-the-top:
	+@$(MAKE) --no-print-directory -C $(TOP) $(GOALS) $(if $(SYSTEM),SYSTEM="$(FOUND)")
$(GOALS): at-the-top ; @:
