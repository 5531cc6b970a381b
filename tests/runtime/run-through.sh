#!/usr/bin/env bash
# run-through.sh COMMAND TEST...: runs tests of BUILD/tests/runtime as arguments of COMMAND, such as
# an emulator. The scripts that it leaves in BUILD/run start one test in the same way.
set -euo pipefail
mkdir -p "$BUILD/run"
scripts=()
for test in "${@:2}"; do
  printf '#!/bin/sh\nexec %s %q "$@"\n' "$1" "$BUILD/tests/runtime/$test" >"$BUILD/run/$test"
  chmod +x "$BUILD/run/$test"
  scripts+=("$BUILD/run/$test")
done
scripts/run-tests.sh "${scripts[@]}"
