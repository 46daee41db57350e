# Every command and example in the README and the docs is run. page.sh says how.

DOC_PAGES := $(wildcard README.md docs/*.md)
DOC_RUNS := $(addprefix docs-,$(basename $(notdir $(DOC_PAGES))))

TEST_TARGETS += test-docs

.PHONY: test-docs $(DOC_RUNS)
test-docs: $(DOC_RUNS) ## run the examples in the README and the docs; docs-PAGE runs one page's

# The pages share the build folder, so a page that builds more than `all` makes that a prerequisite
# of its docs-PAGE. Otherwise two makes could write the same file.
$(DOC_RUNS): docs-%: all
	@BUILD=$(BUILD) bash test/docs/page.sh $(filter $*.md docs/$*.md,$(DOC_PAGES))
