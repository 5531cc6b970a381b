#!/usr/bin/env bash
# Results of version 0.1.0. format-1/ is a part of its reference run, and format-1/expected/ has the
# tables that it made of that part, without their marks and notes.
sample=$PWD/tests/report/format-1
# shellcheck source=tests/report/common.sh
source tests/report/common.sh

copy() {
  mkdir "$1"
  cp "$sample"/{runs.jsonl,machine.json,config.ini} "$1"
}

copy old
expect 0 report old --no-plots
for table in "$sample"/expected/*.csv; do
  while IFS= read -r wanted && IFS= read -r found <&3; do
    [[ $found == "$wanted"* ]] || fail "${table##*/} has $found, not $wanted"
  done < <(LC_ALL=C sort "$table") 3< <(LC_ALL=C sort "old/${table##*/}")
  [[ $(wc -l <"$table") == $(wc -l <"old/${table##*/}") ]] || fail "${table##*/} has other rows"
  pass
done
has old/paper-pure.md 'hh-paper was hh with its policies off'

# Its records lack some settings, which come from its copy of the config.
with_config() {
  rm -rf other
  copy other
  sed -i 's/"date": "2026/"date": "2027/' other/machine.json
  printf '%b' "$1" >>other/config.ini
}
with_config ''
expect 0 report old other --no-plots --out merged
with_config '[Map]\nwarmup = 3 ; to fill the caches\n'
refused 'warmup (3 against 0)' report old other
expect 0 compare old other
has out 'The settings differ in warmup (0 against 3), for map.'
with_config '[usp_tree]\r\nmax_heap: "2G"\r\n'
refused 'max_heap_bytes (2147483648 against no limit)' report old other
expect 0 report other --no-plots
has other/imperative.md 'Settings: max-heap 2.15 GB.'
lacks other/pure.md 'Settings:'
with_config '[map]\nprime = 0\n'
refused 'prime (0 against automatic)' report old other
with_config '[usp-tree]\ndirected = on\n'
sed -i 's/"generated":true/"generated":false/' old/runs.jsonl other/runs.jsonl
refused 'directed_in_config (yes against not set)' report old other

# Its report is moved aside, but for the scripts and whatever was changed or added later.
copy reported
echo '<title>hiheap: x</title><a href="#pure"><a href="#rss"><b>Set-up</b><a href="#machine">' \
  >reported/report.html
for file in pure.csv rss.csv paper.tex speedup.gp; do echo earlier >"reported/$file"; done
touch -d '1 hour ago' reported/{report.html,pure.csv,paper.tex,speedup.gp}
expect 0 report reported --no-plots
has reported/earlier-report/pure.csv earlier
has reported/pure.csv 'seq Ts'
has reported/report.html 'id="findings"'
for file in rss.csv paper.tex speedup.gp; do has "reported/$file" earlier; done
