# The lsystems program on the solutions.

ENGINE := $(wildcard lab/given/*.c solutions/*/*.c) lsystems/answers/solved/exercises.c

build/obj/solutions/%.o build/checked/solutions/%.o: INCLUDES = -Ilab/$(notdir $(@D))

all: build/bin/lsystems
build/bin/lsystems: $(PROGRAM_OBJECTS) $(call objects,$(ENGINE)) | need-viewer
	$(call link,$(PROGRAM_LINKS))

.PHONY: demo install uninstall dist
DEMO_PICTURES := fern.svg fern.gif coral.stl bush3d.png abop-2.8b.png oak.png oak.glb forest.png

demo: all $(LAB) | need-tests need-font ## the whole product at work on the solutions
	@echo "== The tests, on the solutions"
	@LAB_FOLDER=solutions $(LAB) test
	@echo; echo "== Generation 30 of the fern, counted without being built"
	@build/bin/lsystems stats fern -n 30
	@echo; echo "== Exports"; mkdir -p build/demo
	@for file in $(DEMO_PICTURES); do \
	    build/bin/lsystems export $${file%.*} -o build/demo/$$file && echo build/demo/$$file || exit 1; done
	@echo; echo "== A made-up class"
	+@$(MAKE) demo-grader
	@echo; echo "== The viewer: build/bin/lsystems view"
	@if [ -t 1 ] && [ -n "$$DISPLAY$$WAYLAND_DISPLAY$(MACOS)" ]; then build/bin/lsystems view; \
	    else echo "It opens by itself only from a terminal with a display."; fi

PREFIX ?= /usr/local
INSTALLED = $(call quote,$(DESTDIR)$(PREFIX))
# The grader compiles these as it runs.
MATERIAL = $(wildcard lab/given lab/*/*.h solutions tests/harness grader/hidden grader/warden \
                      grader/course.ini) \
           $(patsubst %/exercises.ini,%,$(wildcard tests/*/exercises.ini))

uninstall: ## remove what install has put there
	cd $(INSTALLED) && rm -rf share/lsystems share/doc/lsystems && \
	    rm -f bin/lsystems bin/lsystems-grader share/man/man1/lsystems.1 share/man/man1/lsystems-grader.1

install: all ## both programs, under DESTDIR and PREFIX (/usr/local)
	@for folder in bin share/man/man1 share/lsystems share/doc/lsystems; do \
	    case $$folder in */lsystems) rm -rf $(INSTALLED)/$$folder ;; esac; \
	    install -d $(INSTALLED)/$$folder || exit 1; done
	install -m 755 build/bin/lsystems build/bin/lsystems-grader $(INSTALLED)/bin
	install -m 644 lsystems/lsystems.1 grader/lsystems-grader.1 $(INSTALLED)/share/man/man1
	@tar -cf - $(filter-out lab/given/%,$(MATERIAL)) | tar -xof - -C $(INSTALLED)/share/lsystems
	@cp -R docs/*.md docs/pictures $(INSTALLED)/share/doc/lsystems
	@chmod -R a+rX $(INSTALLED)/share/lsystems $(INSTALLED)/share/doc/lsystems

dist: ## the sources, as build/lsystems-VERSION.tar.gz
	@rm -rf build/dist && mkdir -p build/dist/lsystems-$(VERSION)
	@cp -R Makefile README.md handout.md lab solutions tests grader lsystems docs \
	    .ci .clang-format .clang-tidy .gitignore .gitattributes .devcontainer .vscode build/dist/lsystems-$(VERSION)
	@cd build/dist && tar -czf part lsystems-$(VERSION) && mv part ../lsystems-$(VERSION).tar.gz
	@echo "Wrote build/lsystems-$(VERSION).tar.gz"
