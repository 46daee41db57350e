# Mutation testing of models/. It takes minutes, so it is not part of `make test`.

.PHONY: mutants
mutants: ## alter the models, one line at a time, and require the tests to notice; ONLY=PATTERN
	@BUILD=$(BUILD) bash test/mutants/run.sh '$(ONLY)'
