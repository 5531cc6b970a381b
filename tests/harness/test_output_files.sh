#!/usr/bin/env bash
# --trace and --picture replace only what the lab wrote, and only when the run succeeds.
# shellcheck source=tests/harness/common.sh
. tests/harness/common.sh
mkdir "$scratch/files"
cp inputs/kite.mtx "$scratch/files/g.mtx"
cd "$scratch/files"

contents() { find . -type f -exec cksum {} + | sort; }

# untouched STATUS ARGUMENT...: the run makes and changes no file.
untouched() {
  local before
  before=$(contents)
  directly "$@"
  equal "$(contents)" "$before"
}

ln -s g.mtx link.mtx
for name in g.mtx ./g.mtx link.mtx; do
  untouched 2 hh usp --graph g.mtx --trace "$name"
  says "is the graph that this run reads"
done
untouched 2 hh raytracer --size 4 --trace both --picture ./both
says "both name"
untouched 2 hh fib --size 5 --trace .
says "Is a directory"

for option in --trace --picture; do
  untouched 2 hh raytracer --size 4 "$option" g.mtx
  says "$option: g.mtx exists"
  untouched 2 hh raytracer --size 4 "$option" absent/out
  check "a folder was made" [ ! -e absent ]
  untouched 0 hh raytracer --size 4 "$option" out --dry-run

  : >out # as mktemp leaves it
  directly 0 hh raytracer --size 4 "$option" out
  first=$(cksum <out)
  directly 0 hh raytracer --size 5 "$option" out
  check "$option was not written again" [ "$(cksum <out)" != "$first" ]
  untouched 2 hh raytracer --size 0 "$option" out
  untouched 3 hh raytracer --size 4000 --max-heap 16M --workers 1 "$option" out

  echo note >>out
  untouched 2 hh raytracer --size 4 "$option" out
  says "has been changed"
  rm out
done

untouched 0 hh msort --size 10 --picture out
says "--picture has no effect: msort draws no picture"

# A redirected stdout is a regular file, and gets both the trace and the record.
"$harnesses/harness-hh" fib --size 5 --events none --prime 0 --trace /dev/stdout | cat >"$record"
holds 'length == 2 and .[1].status == "ok"' "$record" -s
directly 0 hh fib --size 5 --trace /dev/stdout
holds 'length == 2 and .[1].status == "ok"' "$record" -s
