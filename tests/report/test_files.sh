#!/usr/bin/env bash
# A report replaces and deletes only what it wrote and the user has not changed.
# shellcheck source=tests/report/common.sh
source tests/report/common.sh

# A gnuplot that draws at once; test_output.sh tries the real one.
mkdir bin
# shellcheck disable=SC2016
printf '#!/bin/sh\necho "<svg>$(cksum)</svg>"\n' >bin/gnuplot
chmod +x bin/gnuplot
PATH=$PWD/bin:$PATH

snapshot() { (cd "$1" && find . -type f -exec cksum {} + | sort); }
absent() { if [[ -e $1 ]]; then fail "$1 exists"; else pass; fi; }

small_run run 1
mkdir thesis
mine=(paper.tex tables.tex speedup.pdf imperative.md heap.svg report.html)
for file in "${mine[@]}"; do echo mine >"thesis/$file"; done
for _ in 1 2; do
  expect 0 report run --out thesis
  for file in "${mine[@]}"; do has "thesis/$file" mine; done
done
has err 'kept paper.tex'
has out 'Wrote thesis/report.new.html'
has thesis/tables.new.tex '\input{./paper.new.tex}'
echo mine >thesis/report.new.html
before=$(snapshot thesis)
refused 'report.new.html' report run --out thesis
[[ $(snapshot thesis) == "$before" ]] || fail 'a refused report changed files'

# A link is the user's, and so is the file that it leads to.
mkdir linked
echo mine >precious
ln -s ../precious linked/pure.csv
expect 0 report run --out linked
has precious mine

# An edited script stays. Once it is deleted, ours takes its name again.
expect 0 report run
echo '# my edit' >>run/speedup.gp
small_run run 4
expect 0 report run
has run/speedup.gp '# my edit'
has run/speedup.new.gp '1 0.5 '
has run/pure.csv 'fib,2,4,2,'
rm run/speedup.gp
expect 0 report run
absent run/speedup.new.gp
[[ ! -s err ]] || fail "a plain report warned: $(cat err)"

# Without new plots the old ones stay, and go on the page only while they are up to date.
before=$(snapshot run | grep -E 'svg|pdf|png')
expect 0 report run --no-plots
[[ $(grep -c '<svg' run/report.html) == 2 ]] || fail 'the page lost its plots'
small_run run 5
for _ in 1 2; do
  expect 0 report run --no-plots
  lacks run/report.html '<svg'
  has err 'may be out of date: scaling, speedup'
done
printf '#!/bin/sh\necho "out of ink" >&2\nexit 1\n' >bin/gnuplot
expect 0 report run
has err 'gnuplot could not draw speedup.svg: out of ink'
[[ $(snapshot run | grep -E 'svg|pdf|png') == "$before" ]] || fail 'plots were changed or deleted'

# A report that cannot be written leaves the old one whole. Only the page is over 8 KiB.
small_run run 6
before=$(snapshot run)
(
  trap '' XFSZ
  ulimit -f 8
  refused 'cannot write run/report.html' report run --no-plots --tables none
)
[[ $(snapshot run) == "$before" ]] || fail 'a failed report changed files'

# Tables that the run no longer has are deleted, unless they were edited.
echo mine >>run/pure.md
sed -i 's/"fib"/"msort"/' run/runs.jsonl
expect 0 report run --no-plots
absent run/pure.csv
has run/pure.md mine
