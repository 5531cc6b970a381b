#!/usr/bin/env bash
# scripts/check-includes.sh allows includes that point down, and catches each kind that does not.
# shellcheck source=tests/setup/common.sh
. tests/setup/common.sh
checker=$PWD/scripts/check-includes.sh
cd "$scratch"
for header in runtime/{include/hiheap,base/sync,heaps/heap,checking/checking,simulation/{simulation,clock}}.h \
  lab/{support/text,report/render/html,hhlab/plan,graph/graph,harness/clock}.h benchmarks/lib/rope.h; do
  mkdir -p "${header%/*}" && touch "$header"
done

# verdict STATUS FILE HEADER
verdict() {
  mkdir -p "${2%/*}"
  printf '#include <stdio.h>\n#  include %s /* why */\n' "$3" >"$2"
  exits "$1" "$checker"
  [ "$1" = 0 ] || says "$2:${4-2:}"
  rm "$2"
}

verdict 0 runtime/systems/hh/a.c '"../../base/sync.h"'
verdict 0 runtime/heaps/a.c '"heap.h"'
verdict 0 lab/hhlab/a.c '"support/text.h"'
verdict 0 lab/hhlab/a.c '"simulation/simulation.h"'
verdict 0 lab/harness/a.c '"lib/rope.h"'
verdict 0 benchmarks/a.c '<hiheap.h>'

verdict 1 runtime/base/a.c '"../heaps/heap.h"'
says "base may not include runtime/heaps/heap.h"
verdict 1 runtime/scheduler/a.h '"heaps/heap.h"'
verdict 1 runtime/promotion/a.c '<checking/checking.h>'
verdict 1 runtime/heaps/a.c '"../simulation/simulation.h"'
verdict 1 runtime/heaps/a.c '"../../lab/support/text.h"'
verdict 1 runtime/base/deeper/a.c '"../heaps/heap.h"' # through runtime/include/
verdict 1 lab/report/render/a.c '"../../hhlab/plan.h"'
verdict 1 lab/harness/a.c '"report/render/html.h"'
verdict 1 lab/harness/a.c '"simulation/clock.h"'
verdict 1 lab/harness/a.c '"base/sync.h"'
verdict 1 lab/hhlab/a.c '"harness/clock.h"'
verdict 1 benchmarks/a.c '"harness/clock.h"'
verdict 1 lab/new/a.c '<stdlib.h>' " is in no layer"
