#!/usr/bin/env bash
# Every file of a report, with names that would be markup or commands in each format.
# shellcheck disable=SC2016
# shellcheck source=tests/report/common.sh
source tests/report/common.sh

plots=(overview tradeoff simulated-speedup simulated-time simulated-gc-share simulated-inflation
  speedup scaling gc-share inflation heap pauses counters predictions)
run="it's \`touch ran\` a run of everything"
synthesize "$run" 72 1 0.02
# A few benchmarks are enough, and are drawn sooner.
sed -i -nE '/"case":"(fib|map|usp|usp-tree|hash-set|churn|operations|dmm:long)"/p' "$run/runs.jsonl"
sed -i '/planned_runs/d' "$run/machine.json"
expect 0 report "$run" --tables all --no-plots
if LC_ALL=C.UTF-8 grep -E '^.{121}' out; then fail 'lines are wider than 120 columns'; fi

# As JSON, for sed: the name is  =a_b<script>&"x",'y'`touch ran`$z%{|}#~^\ é中 ESC
name='=a_b<script>\&\\"x\\",'"'y'"'`touch ran`$z%{|}#~^\\\\ é中\\u001b'
sed -i "s/\"hash-set\"/\"$name\"/g; s/\"boehm\"/\"$name\"/; s/PAPI_TOT_CYC/$name/" "$run/runs.jsonl"
sed -i "s/SYNTHETIC TEST DATA/SYNTHETIC $name/" "$run/machine.json"
echo '; </pre><script>' >>"$run/config.ini"
expect 0 report "$run" --tables all
lacks out $'\e'
[[ $(tail -n 1 out) == "Wrote $run/report.html"* ]] || fail 'the path is not the last line'
has out '* On 2 allocation benchmarks with 72 workers, hh takes'
has "$run/report.html" '<li>On 2 allocation benchmarks with 72 workers, hh takes'
for table in "$run"/simulated*.{md,csv,tex}; do has "$table" 'cannot see memory bandwidth'; done
has "$run/extra.csv" "\"'=a_b<script>&\"\"x\"\",'y'"
has "$run/extra.md" '| =a\_b\<script\>\&"x",'"'y'"'\`touch ran\`\$z%{\|}\#\~^\\ é中'
has "$run/extra.tex" '=a\_b\textless{}script\textgreater{}\&'
has "$run/report.html" '=a_b&lt;script&gt;&amp;&quot;x&quot;'
lacks "$run/report.html" '<script'
if grep -E '(src|href)="[^#]' "$run/report.html"; then fail 'report.html refers to other files'; fi

if available gnuplot 'the plots'; then
  [[ ! -s err ]] || fail "gnuplot: $(cat err)"
  for plot in "${plots[@]}"; do
    has "$run/$plot.svg" '</svg>'
    has "$run/$plot.pdf" '%PDF'
  done
  has "$run/speedup.svg" '=a_b&lt;script>&amp;"x",'"'y'"'`touch ran`$z%{|}#~^\ é中'
  [[ $(grep -c '<svg' "$run/report.html") == $((${#plots[@]} + 1)) ]] || fail 'report.html lacks plots'
  has "$run/overview.png" PNG
  (cd "$run" && rm tradeoff.svg && gnuplot tradeoff.gp)
  has "$run/tradeoff.svg" '>churn, processor time<'
  [[ ! -e ran && ! -e $run/ran ]] || fail 'gnuplot ran a name as a command'

  small_run single 1
  expect 0 report single
  [[ ! -s err ]] || fail "gnuplot on a single run: $(cat err)"
  has single/speedup.svg '>fib<'
fi

small_run failed 1
sed -i 's/"ok"/"timeout"/' failed/runs.jsonl
expect 0 report failed --tables all
has failed/pure.csv 'fib,–,–,'
has failed/problems.csv 'fib,1 of 1 run: timeout,"seq, hh on 1 worker"'

if available pdflatex 'compiling the tables'; then
  (cd "$run" && pdflatex -interaction=nonstopmode -halt-on-error tables.tex) >out ||
    fail "pdflatex: $(tail out)"
fi

small_run "$run" 1
PATH=/nonexistent "$driver" report "$run" >out 2>err
has err 'gnuplot is not installed'
has "$run/report.html" 'Not drawn: gnuplot is not installed'
has "$run/pure.md" '| fib | 2.00 | 1.00 | 0.50 |'
[[ ! -e $run/imperative.md ]] || fail 'tables of the earlier report remain'
