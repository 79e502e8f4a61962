.PHONY: gallery recordings
recordings: build/bin/lsystems | need-gallery ## record the examples' thumbnails and expected lines again
	@sh lsystems/examples/expected/record.sh
gallery: build/bin/lsystems build/lab/lsystems | need-gallery need-font ## draw all the pictures of the docs and handouts again
	@bash docs/pictures.sh
	@bash docs/screenshots.sh
