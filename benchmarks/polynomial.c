// Computes f = (1 + x + y + z + t)^n and then f · (f + 1), with coefficients modulo 2^64. A
// polynomial is a sorted immutable list of terms. A product halves one factor in parallel, and adds
// the two partial products by merging.
//
// Work: O(m²) for the m = C(n+4, 4) terms of f. Span: O(m log m + grain · m).
//
// A loop that conses reverses its list. So that no list needs a second pass, the levels of the
// recursion alternate between ascending and descending lists.
#include "benchmark.h"
#include "lib/keys.h"
#include "lib/tasks.h"

enum { TERM_NEXT, TERM_MONOMIAL, TERM_COEFFICIENT, TERM_FIELDS };

// A monomial packs the four exponents in a word, so multiplying monomials is adding words.
enum { VARIABLES = 4, EXPONENT_BITS = 8, MAX_POWER = 127 };

enum order { ASCENDING, DESCENDING };

struct term {
  uint64_t monomial, coefficient;
};

static const struct term ONE = {0, 1};

static size_t grain; // in terms of the factor that is halved

static enum order opposite(enum order order) {
  return order == ASCENDING ? DESCENDING : ASCENDING;
}

HH_INLINE hh_ref cons(struct term term, hh_ref rest) {
  hh_ref list = hh_new_record(HH_IMMUTABLE, 1, (hh_ref[]){rest}, 2);
  ((uint64_t *)hh_data(list))[TERM_MONOMIAL] = term.monomial;
  ((uint64_t *)hh_data(list))[TERM_COEFFICIENT] = term.coefficient;
  return list;
}

static struct term first(hh_ref list) {
  return (struct term){hh_get_word(list, TERM_MONOMIAL), hh_get_word(list, TERM_COEFFICIENT)};
}

static hh_ref rest(hh_ref list) {
  return hh_get_ref(list, TERM_NEXT);
}

static size_t length_of(hh_ref list) {
  size_t length = 0;
  for (; list; list = rest(list))
    length++;
  return length;
}

// Removes and releases the first term.
HH_INLINE struct term pop(hh_ref *list) {
  hh_ref cell = *list;
  struct term term = first(cell);
  *list = rest(cell);
  hh_release_record(cell, TERM_FIELDS);
  return term;
}

static void release(hh_ref list) {
  while (HH_NEEDS_RELEASE && list)
    pop(&list);
}

// The result has the opposite order.
static hh_ref scale(hh_ref list, struct term factor) {
  hh_ref scaled = NULL;
  HH_ROOTS(&list);
  for (; list; list = rest(list)) {
    struct term term = first(list);
    scaled =
        cons((struct term){term.monomial + factor.monomial, term.coefficient * factor.coefficient},
             scaled);
  }
  return scaled;
}

// Releases a and b, which are in `order`. The sum has the opposite order.
static hh_ref add(hh_ref a, hh_ref b, enum order order) {
  hh_ref sum = NULL;
  HH_ROOTS(&a, &b);
  while (a && b) {
    uint64_t in_a = first(a).monomial, in_b = first(b).monomial;
    struct term term = (in_a < in_b) == (order == ASCENDING) ? pop(&a) : pop(&b);
    if (in_a == in_b)
      term.coefficient += (order == ASCENDING ? pop(&a) : pop(&b)).coefficient;
    sum = cons(term, sum);
  }
  while (a)
    sum = cons(pop(&a), sum);
  while (b)
    sum = cons(pop(&b), sum);
  return sum;
}

// The first `count` of `terms`, times the other factor.
struct product {
  hh_ref terms;
  size_t count;
  const hh_ref *other; // roots: the factor in each order
  enum order order;    // of the result
};

static hh_ref multiply_terms(void *env) {
  const struct product *product = env;
  enum order inner = opposite(product->order);
  if (product->count == 1)
    return scale(product->other[inner], first(product->terms));
  struct product low = {product->terms, product->count / 2, product->other, inner};
  struct product high = {product->terms, product->count - low.count, product->other, inner};
  for (size_t i = 0; i < low.count; i++)
    high.terms = rest(high.terms);
  HH_ROOTS(&low.terms, &high.terms);
  hh_ref_pair halves = par_if(product->count > grain, multiply_terms, &low, &high);
  return add(halves.left, halves.right, inner);
}

// `b` and the result are ascending. Neither factor is empty, and neither is released.
static hh_ref multiply(hh_ref a, hh_ref b) {
  hh_ref other[] = {[ASCENDING] = b, [DESCENDING] = NULL};
  struct product product = {a, length_of(a), other, ASCENDING};
  HH_ROOTS(&product.terms, &other[ASCENDING], &other[DESCENDING]);
  other[DESCENDING] = scale(b, ONE);
  hh_ref result = multiply_terms(&product);
  release(other[DESCENDING]);
  return result;
}

static void run(struct trial *trial) {
  grain = trial->grain;
  hh_ref base = NULL, f = NULL, f_plus_one = NULL;
  HH_ROOTS(&base, &f, &f_plus_one);
  base = cons(ONE, NULL);
  for (unsigned variable = 0; variable < VARIABLES; variable++)
    base = cons((struct term){UINT64_C(1) << variable * EXPONENT_BITS, 1}, base);

  f = cons(ONE, NULL);
  for (uint64_t power = 0; power < trial->size; power++) {
    hh_ref next = multiply(base, f);
    release(f);
    f = next;
  }
  f_plus_one = cons(ONE, NULL);
  hh_ref descending = scale(f, ONE);
  f_plus_one = add(descending, f_plus_one, DESCENDING);

  trial->output = multiply(f, f_plus_one);
  release(base);
  release(f);
  release(f_plus_one);
}

static uint64_t power_of(uint64_t base, uint64_t exponent) {
  uint64_t power = 1;
  while (exponent-- > 0)
    power *= base;
  return power;
}

// Evaluates the list at a point, and compares that with f · (f + 1) computed from numbers.
static bool agrees_at(const struct trial *trial, uint64_t lowest_bit, uint64_t *value) {
  uint64_t point[VARIABLES], base = 1;
  for (size_t i = 0; i < VARIABLES; i++)
    base += point[i] = (key_at(trial->seed, i) & ~UINT64_C(1)) | lowest_bit;
  *value = 0;
  for (hh_ref list = trial->output; list; list = rest(list)) {
    struct term term = first(list);
    for (size_t i = 0; i < VARIABLES; i++, term.monomial >>= EXPONENT_BITS)
      term.coefficient *= power_of(point[i], term.monomial % (1 << EXPONENT_BITS));
    *value += term.coefficient;
  }
  uint64_t f = power_of(base, trial->size);
  return *value == f * (f + 1);
}

// Of a polynomial with every monomial up to this degree.
static uint64_t terms_up_to(uint64_t degree) {
  return (degree + 1) * (degree + 2) * (degree + 3) * (degree + 4) / 24;
}

// The checksum's point is even, and hides the top bits of coefficients. An odd point shows them.
static const char *verify(struct trial *trial) {
  uint64_t at_even = 0, at_odd = 0, terms = length_of(trial->output);
  bool right = agrees_at(trial, 0, &at_even) && agrees_at(trial, 1, &at_odd);
  trial->checksum = at_even + terms;
  if (terms != terms_up_to(2 * trial->size))
    return "the product has the wrong number of terms";
  for (hh_ref list = trial->output; rest(list); list = rest(list))
    if (first(list).monomial >= first(rest(list)).monomial)
      return "the terms are not in order";
  return right ? NULL : "the product has the wrong value";
}

static void release_output(struct trial *trial) {
  release(trial->output);
}

static const char *refuse(const struct trial *trial) {
  return trial->size > MAX_POWER ? "the size is an exponent, and must be at most 127" : NULL;
}

// The factors and the result, and each worker's partial products, which have about half its terms.
static double live_bytes(const struct trial *trial) {
  double result = (double)terms_up_to(2 * trial->size), factor = (double)terms_up_to(trial->size);
  return (3 * factor + result * (2 + trial->workers / 2.0)) * bytes_of_record(TERM_FIELDS);
}

BENCHMARK(.name = "polynomial", .summary = "product of polynomials, as sorted lists of terms",
          .group = GROUP_ALLOCATION, .order = 25, .size = 20, .grain = 4, .growth = {.power = 7},
          .refuse = refuse, .live_bytes = live_bytes, .run = run, .verify = verify,
          .release_output = release_output)
