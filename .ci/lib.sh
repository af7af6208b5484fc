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

# use_own_repository FOLDER: makes `maven` use a local repository that links to all of the usual one but Tayberry,
# so that no snapshot is left there.
use_own_repository() {
  local usual=${MAVEN_REPOSITORY:-$HOME/.m2/repository} own parent entry
  own_repository=$1
  for own in io io/github io/github/tayberry; do
    parent=$(dirname "$own")
    mkdir -p "$own_repository/$parent"
    for entry in "$usual/$parent"/*; do
      [[ ! -e $entry || $entry -ef $usual/$own ]] || ln -s "$entry" "$own_repository/$parent/"
    done
  done
}

maven() { mvn -B -q "-Dmaven.repo.local=$own_repository" "$@"; }

# version_of ARTIFACT: the version that this project tests with.
version_of() {
  local version
  version=$(grep -A1 "<artifactId>$1<" pom.xml | sed -n 's/.*<version>\(.*\)<.*/\1/p')
  if [[ $version =~ ^\$\{(.*)\}$ ]]; then
    version=$(sed -n "s/.*<${BASH_REMATCH[1]}>\(.*\)<.*/\1/p" pom.xml | head -1)
  fi
  echo "$version"
}

store_command=(java -jar samples/music-store/target/music-store.jar)

# start_store NAME FLAG...: runs the music store on a free port until the step ends, and sets store_url.
start_store() {
  local log=target/ci/$1.log
  shift
  mkdir -p target/ci
  : >"$log"
  "${store_command[@]}" --port 0 "$@" >>"$log" 2>&1 &
  local pid=$!
  at_exit "{ kill $pid && wait $pid; } 2>/dev/null"
  wait_for "the music store (see $log)" store_is_up "$pid" "$log"
}

store_is_up() {
  kill -0 "$1" 2>/dev/null || fail "The music store stopped: $(cat "$2")"
  store_url=$(sed -n 's/^GraphiQL is at //p' "$2")
  [[ -n $store_url ]]
}

shared=${TAYBERRY_SHARED:-../shared}
chinook_url="jdbc:postgresql://$PGHOST:$PGPORT/chinook?user=$PGUSER"

admin_sql() { psql -qX -v ON_ERROR_STOP=1 postgres -c "$1"; }

# check_acceptance NAME: reloads the database chinook, starts a store on it, and checks answers and statement counts.
check_acceptance() {
  # The last one changes the data.
  local cases=(reads.json queries.json resolvers.json access.json mutations.json) statement_log
  statement_log=$(pg_lsclusters --no-header | awk -v port="$PGPORT" '$3 == port { print $7 }')

  "$shared/chinook/load"
  # For this database only, so that other work on the server is not counted.
  admin_sql "alter database chinook set log_statement = 'all'"
  at_exit "admin_sql 'alter database chinook reset log_statement'"

  start_store "$1" --demo-users --jdbc-url "$chinook_url"
  "$shared/acceptance/check" --url "$store_url" --statement-log "$statement_log" \
    "${cases[@]/#/$shared/acceptance/}"
}
