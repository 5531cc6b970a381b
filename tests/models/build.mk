.PHONY: model
model:
	@scripts/setup.sh build model
	@CC='$(CC)' tests/models/check.sh $(or $(MODELS),$(wildcard tests/models/*.pml))
