# shellcheck shell=bash
# Shared by the steps, which run from the project's root.
set -euo pipefail

export PGHOST=127.0.0.1 PGPORT=5432 PGUSER=postgres

fail() {
  echo "$*" >&2
  exit 1
}

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# wait_for WHAT COMMAND...: repeats the command until it succeeds, for about a minute.
wait_for() {
  local what=$1 attempt
  shift
  for ((attempt = 0; attempt < 300; attempt++)); do
    if "$@"; then return; fi
    sleep 0.2
  done
  fail "Gave up waiting for $what."
}

# at_exit COMMAND: runs the command when the step ends, latest first.
exit_commands=""
at_exit() {
  exit_commands="$1 || true; $exit_commands"
}
trap 'eval "$exit_commands"' EXIT

# start_store NAME FLAG...: runs the music store on a free port until the step ends, and sets store_url.
start_store() {
  local log=target/ci/$1.log
  shift
  mkdir -p target/ci
  : >"$log"
  java -jar samples/music-store/target/music-store.jar --port 0 "$@" >>"$log" 2>&1 &
  local pid=$!
  at_exit "{ kill $pid && wait $pid; } 2>/dev/null"
  wait_for "the music store (see $log)" store_is_up "$pid" "$log"
}

store_is_up() {
  kill -0 "$1" 2>/dev/null || fail "The music store stopped: $(cat "$2")"
  store_url=$(sed -n 's/^GraphiQL is at //p' "$2")
  [[ -n $store_url ]]
}
