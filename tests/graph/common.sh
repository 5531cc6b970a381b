# shellcheck shell=bash
# What the shell tests of the graph library share.
# shellcheck source=tests/setup/common.sh
. tests/setup/common.sh
# shellcheck disable=SC2034 # for the tests
graph_info=${BUILD:-build}/libexec/hiheap/graph-info

# refused MESSAGE COMMAND...
refused() {
  exits 2 "${@:2}"
  says "$1"
}
