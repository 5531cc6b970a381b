# The graph input library. Include it as "graph/graph.h".
GRAPH_SOURCES := $(wildcard lab/graph/*.c lab/graph/formats/*.c)
GRAPH_OBJECTS := $(GRAPH_SOURCES:%.c=$(BUILD)/obj/%.o)
GRAPH_LIBS := -lz -lm

GRAPH_INFO := $(BUILD)/libexec/hiheap/graph-info
PROGRAMS += $(GRAPH_INFO)

$(GRAPH_INFO): $(BUILD)/obj/lab/graph/tool/graph_info.o $(GRAPH_OBJECTS)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(GRAPH_LIBS) -o $@

.PHONY: inputs
inputs:
	$(call build_with,build inputs,$(GRAPH_INFO))
	@scripts/fetch-orkut.sh $(GRAPH_INFO) inputs/downloads/com-orkut.ungraph.txt.gz
