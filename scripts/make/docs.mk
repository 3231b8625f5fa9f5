# The pages of docs/ that are written from the library's own tables.

REFERENCE := $(BUILD)/reference
PAGES := diagnostics.md compatibility.md
FRESH_PAGES := $(addprefix $(BUILD)/docs/,$(PAGES))

$(REFERENCE): $(call objects_of,$(call sources_in,scripts/reference)) $(PACKPARSER)
	@echo "  LD    $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(call libraries,$(LIBRARY_PACKAGES)) -o $@

$(BUILD)/docs/diagnostics.md: $(REFERENCE)
	@mkdir -p $(@D)
	@$(REFERENCE) diagnostics >$@

$(BUILD)/docs/compatibility.md: docs/compatibility.md $(REFERENCE)
	@mkdir -p $(@D)
	@sed '/^<!-- reference -->$$/q' $< >$@
	@$(REFERENCE) compatibility >>$@
	@sed -n '/^<!-- end reference -->$$/,$$p' $< >>$@

.PHONY: docs check-docs

docs: $(FRESH_PAGES) ## rewrite the reference in docs/ from the library's tables
	@cp $^ docs/

check-docs: $(FRESH_PAGES)
	@for page in $(PAGES); do \
		diff -u docs/$$page $(BUILD)/docs/$$page || \
			{ echo "docs/$$page is stale: run 'make docs'" >&2; exit 1; }; \
	done
