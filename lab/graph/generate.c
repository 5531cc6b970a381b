// Preferential attachment (Barabási and Albert) in its mean-field form: a vertex links to older
// ones, to the u-th oldest with a probability proportional to 1/sqrt(u), which gives degrees a tail
// of exponent 3. Every vertex but the oldest links to at least one, so the graph is connected.
// Vertex 0 is the youngest: edges then come out sorted, and the default source is not a hub.
// Integer arithmetic only, so that a seed gives the same graph on every machine.
#include "graph/generate.h"

#include "graph/support.h"

static uint64_t pairs_among(uint64_t vertices) {
  return vertices * (vertices - 1) / 2;
}

uint64_t generated_edge_count(uint64_t vertex_count) {
  uint64_t edges =
      (vertex_count * GRAPH_ORKUT_EDGES + GRAPH_ORKUT_VERTICES / 2) / GRAPH_ORKUT_VERTICES;
  return min_u64(edges, pairs_among(vertex_count));
}

static uint64_t random_32(uint64_t *state) {
  return mix_bits(*state += GOLDEN_GAMMA) >> 32;
}

// Draws uniformly around the mean number of edges left for each remaining vertex, clamped so that
// the total can still come out exactly.
static uint64_t choose_link_count(uint64_t *state, uint64_t older, uint64_t remaining) {
  uint64_t wanted = 1 + (random_32(state) * (2 * remaining / older - 1) >> 32);
  uint64_t fewest = remaining - min_u64(remaining, pairs_among(older));
  uint64_t most = min_u64(older, remaining - (older - 1));
  return min_u64(max_u64(wanted, fewest), most);
}

// Splits the older vertices into `links` equally likely ranges and draws one vertex from each, from
// the youngest range to the oldest. The draws come out in order, so a clamp makes them distinct.
static bool link_to_older(struct builder *builder, uint64_t *state, uint64_t vertex, uint64_t older,
                          uint64_t links) {
  uint64_t stratum = UINT32_MAX / max_u64(links, 1), previous = older;
  for (uint64_t left = links; left-- > 0;) {
    uint64_t fraction = left * stratum + (random_32(state) * stratum >> 32);
    uint64_t seniority = (fraction * fraction >> 32) * older >> 32;
    previous = min_u64(max_u64(seniority, left), previous - 1);
    if (!builder_add(builder, vertex, vertex + older - previous))
      return false;
  }
  return true;
}

bool generate_edges(struct builder *builder, uint64_t vertex_count, uint64_t seed) {
  builder->edges.undirected = true;
  builder->given_vertices = vertex_count;
  uint64_t state = mix_bits(seed), remaining = generated_edge_count(vertex_count);
  for (uint64_t vertex = 0; vertex + 1 < vertex_count; vertex++) {
    uint64_t older = vertex_count - 1 - vertex;
    uint64_t links = choose_link_count(&state, older, remaining);
    if (!link_to_older(builder, &state, vertex, older, links))
      return false;
    remaining -= links;
  }
  return true;
}
