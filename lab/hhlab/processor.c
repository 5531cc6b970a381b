#include "processor.h"

#include "build_facts.h"

#include <string.h>

// How the names begin in /proc/cpuinfo, on x86-64 and then on AArch64. The other features there
// differ between machines without harm, with the kernel, the microcode or the hypervisor.
#define COMPILED_FEATURES                                                                          \
  "sse ssse3 avx fma f16c bmi abm popcnt movbe adx gfni xop tbm amx apx "                          \
  "asimd sve atomics fphp fcma i8mm bf16 lrcpc ilrcpc sha3 crc32 mops cssc"

struct words processor_extra_instructions(const char *features, const char *others) {
  struct words prefixes = lab_split(COMPILED_FEATURES, " ");
  struct words have = lab_split(features, " \t");
  struct words other = lab_split(others, " \t");
  struct words extra = {0};
  for (size_t i = 0; i < have.count; i++) {
    bool compiled = false;
    for (size_t p = 0; p < prefixes.count; p++)
      compiled |= strncmp(have.items[i], prefixes.items[p], strlen(prefixes.items[p])) == 0;
    if (compiled && !lab_contains(other, have.items[i]))
      lab_append(&extra, have.items[i]);
  }
  return extra;
}

// The value of the first line of /proc/cpuinfo that has either name. Empty if none has.
static const char *cpu_fact(const char *x86_name, const char *arm_name) {
  static struct words lines;
  if (!lines.count) {
    const char *text = lab_read_fact("/proc/cpuinfo");
    lines = lab_split(text ? text : "", "\n");
  }
  for (size_t i = 0; i < lines.count; i++) {
    const char *colon = strchrnul(lines.items[i], ':');
    const char *name =
        lab_trimmed(lab_format("%.*s", (int)(colon - lines.items[i]), lines.items[i]));
    if (*colon && (lab_same(name, x86_name) || lab_same(name, arm_name)))
      return lab_trimmed(colon + 1);
  }
  return "";
}

void processor_require_fit(void) {
  if (!*HIHEAP_NATIVE_FEATURES)
    return;
  const char *here = cpu_fact("flags", "Features");
  struct words lacking = processor_extra_instructions(HIHEAP_NATIVE_FEATURES, here);
  if (*here && lacking.count)
    lab_refuse("this build was made with -march=native on another processor (%s), and may use "
               "instructions that this one (%s) lacks: %s\n"
               "  run make on this machine, or set BENCH_CFLAGS with a -march that suits both",
               HIHEAP_NATIVE_MODEL, cpu_fact("model name", "CPU part"), lab_join(lacking, ", "));
}

const char *processor_caveat(void) {
  if (!*HIHEAP_NATIVE_FEATURES)
    return NULL;
  struct words unused =
      processor_extra_instructions(cpu_fact("flags", "Features"), HIHEAP_NATIVE_FEATURES);
  // make has closed up the runs of spaces that some names have.
  const char *model = lab_join(lab_split(cpu_fact("model name", "CPU part"), " \t"), " ");
  if (!unused.count && lab_same(model, HIHEAP_NATIVE_MODEL))
    return NULL;
  return lab_format("The benchmarks were compiled with -march=native on another processor (%s)%s.",
                    HIHEAP_NATIVE_MODEL,
                    unused.count ? lab_format(", and leave unused: %s", lab_join(unused, ", "))
                                 : "");
}
