# Builds the proof, holds its axioms against axioms.txt, and compiles the extracted checker.
# It needs Debian's coq, libcoq-coquelicot, ocaml-findlib and libzarith-ocaml-dev, and python3.

COQ = coqc -q -w -notation-overridden -Q . DSIEP
SOURCES = $(filter-out Order4Data.v,$(wildcard *.v)) Order4Data.v

.DELETE_ON_ERROR:
.PHONY: all clean

all: assumptions.txt checker

%.vo: %.v
	$(COQ) $<

Order4Data.v: order-4.json.gz convert.py
	python3 convert.py --coq $< > $@

assumptions.txt: Assumptions.v Theorems.vo axioms.txt
	$(COQ) $< > $@
	cat $@
	grep -v '^Axioms:' $@ | grep -o '^[^ ]\+' | LC_ALL=C sort -u | diff axioms.txt -

# The extraction comes with the proof of soundness, which is in the same file as the checker.
checker: Extract.vo driver.ml
	ocamlfind ocamlopt -O3 -w -a -package zarith -linkpkg extracted.mli extracted.ml driver.ml -o $@

.depends: $(SOURCES)
	coqdep -Q . DSIEP $^ > $@

clean:
	rm -f *.vo *.vok *.vos *.glob .*.aux .*.cache *.cm? *.o extracted.* checker assumptions.txt Order4Data.v .depends

include .depends
