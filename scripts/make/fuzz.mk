# Fuzzing. test/fuzz/fuzz_NAME.c is one libFuzzer target, with a dictionary in words/NAME.dict.

FUZZ_SECONDS ?= 600
FUZZERS := $(patsubst %.c,$(BUILD)/%,$(sort $(wildcard test/fuzz/fuzz_*.c)))

$(FUZZERS): $(BUILD)/%: $(BUILD)/obj/%.o $(call objects_of,test/fuzz/fuzz.c) $(PACKPARSER)
	@mkdir -p $(@D)
	@echo "  LD    $@"
	@$(CC) $(CFLAGS) -fsanitize=fuzzer $^ $(call libraries,$(LIBRARY_PACKAGES)) -o $@

.PHONY: fuzz run-fuzzers $(FUZZERS:=.run)

fuzz: ## fuzz each parser under the sanitizers, for FUZZ_SECONDS=600
	@scripts/setup build fuzz
	@$(MAKE) -j$(JOBS) -k run-fuzzers BUILD=$(BUILD)/fuzz CC=clang WARNINGS=-w \
		CFLAGS='$(SANITIZE) -fsanitize=fuzzer-no-link'

run-fuzzers: $(FUZZERS:=.run)

$(FUZZERS:=.run): %.run: %
	@scripts/fuzz $< $(FUZZ_SECONDS)
