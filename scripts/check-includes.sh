#!/usr/bin/env bash
# Checks that no C file under runtime/, lab/ and benchmarks/ of the current folder includes a header
# that include-layers.txt does not allow it. `make lint` runs this.
set -euo pipefail

find runtime lab benchmarks -type f -name '*.[ch]' | sort | awk -v rules="$(dirname "$0")/include-layers.txt" '
  function layer_of(path,    i) {
    for (i = 1; i <= paths; i++) if (index(path, path_start[i]) == 1) return path_layer[i]
    return ""
  }

  # A layer is described after those that it may include.
  function read_rules(    line, halves, words, count, i, layer, known) {
    while ((getline line <rules) > 0) {
      if (line !~ /^[a-z]/) continue
      split(line, halves, ":")
      count = split(halves[1], words, " ")
      layer = words[1]
      for (i = 2; i <= count; i++) { path_start[++paths] = words[i]; path_layer[paths] = layer }
      layers[layer] = allowed[layer, layer] = 1
      count = split(halves[2], words, " ")
      for (i = 1; i <= count; i++) for (known in layers) if ((words[i], known) in allowed) allowed[layer, known] = 1
    }
  }

  function without_dots(path) {
    while (sub(/\/\.\//, "/", path) || sub(/[^\/.][^\/]*\/\.\.\//, "", path)) continue
    return path
  }

  # As the compiler does: beside the includer, and then along the include paths of the build.
  function resolve(includer, name, quoted,    places, count, i, path) {
    sub(/[^\/]*$/, "", includer)
    count = split((quoted ? includer " " : "") "runtime/include/ runtime/ benchmarks/ lab/ runtime/simulation/", places, " ")
    for (i = 1; i <= count; i++) if ((path = without_dots(places[i] name)) in exists) return path
    return ""
  }

  function complain(message) { print message; failed = 1 }

  function check(file,    line, number, name, quoted, header) {
    if (layer_of(file) == "") return complain(file ": is in no layer of " rules)
    while ((getline line <file) > 0) {
      number++
      if (!sub(/^[ \t]*#[ \t]*include[ \t]*/, "", line) || !match(line, /^("[^"]*"|<[^>]*>)/)) continue
      name = substr(line, 2, RLENGTH - 2)
      quoted = line ~ /^"/
      header = resolve(file, name, quoted)
      if (header == "" && name ~ /\.\./)
        complain(file ":" number ": " name " is not where this path leads")
      else if (header != "" && !((layer_of(file), layer_of(header)) in allowed))
        complain(file ":" number ": " layer_of(file) " may not include " header ", which is in " layer_of(header))
    }
    close(file)
  }

  { exists[files[NR] = $0] = 1 }
  END {
    read_rules()
    for (n = 1; n <= NR; n++) check(files[n])
    exit failed
  }'
