include ../Makefile
