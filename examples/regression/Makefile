# One IR file for each library. `make -j` analyses independent libraries at once, and after an edit only what it affects.
VHDLKIT ?= vhdlkit

build/report.xml: build/tb.ir plan.toml
	$(VHDLKIT) test $< --plan plan.toml --output-dir build/tests --junit build/last-run.xml
	cp build/last-run.xml $@

# A library's folder has its name, and it may use the libraries that it is given here.
build/tb.ir: USES = rtl clocking
build/tb.ir: build/rtl.ir build/clocking.ir
build/rtl.ir build/clocking.ir: USES =

build/%.ir: | build
	$(VHDLKIT) analyze --work $* $* $(foreach name,$(USES),--lib $(name)=build/$(name).ir) -o $@ --depfile build/$*.d

build:
	mkdir -p $@

.PHONY: clean
clean:
	rm -rf build

-include $(wildcard build/*.d)
