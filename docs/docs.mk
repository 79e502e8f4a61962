.PHONY: gallery
gallery: build/bin/lsystems | need-gallery need-font ## draw all the pictures of the docs and handouts again
	@bash docs/pictures.sh
