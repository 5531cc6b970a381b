# The graph input library. Include it as "graph/graph.h".
GRAPH_SOURCES := $(wildcard benchmarks/graph/*.c)
GRAPH_OBJECTS := $(GRAPH_SOURCES:%.c=$(BUILD)/obj/%.o)
GRAPH_LIBS := -lz -lm
