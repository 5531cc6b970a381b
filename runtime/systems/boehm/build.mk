# The Boehm baseline. make/configuration.mk says whether its library is here.
ifneq ($(LIBS_boehm),)
$(eval $(call runtime_flavour,boehm,-DHH_SYSTEM_BOEHM -Iruntime/systems/boehm, \
	$(FOREIGN_SOURCES) $(wildcard runtime/systems/boehm/*.c),$(LIBS_boehm)))
endif
