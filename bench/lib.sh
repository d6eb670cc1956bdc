# Shared by the benchmarks, which run in the project's root.
source .ci/lib.sh

# unit_benchmark CLASS [ARGUMENT...]: runs a class of bench/src on the packaged launcher.
unit_benchmark() {
  local classpath
  classpath=$(test_classpath bench)
  java -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Divs.launcher="$PWD/deploy/target/ivs/bin/ivs" \
    -cp "$classpath" "ecall.benchmark.$1" "${@:2}"
}

# must PREFIX least|most LIMIT: passes its input on, and fails if the first ratio ("12.5x") in a line
# with that prefix misses the limit, or if no such line came.
must() {
  LC_ALL=C awk -v prefix="$1" -v side="$2" -v limit="$3" '
    { print; fflush() }
    index($0, prefix) == 1 && match($0, /[0-9.]+x/) {
      seen = 1
      ratio = substr($0, RSTART, RLENGTH - 1) + 0
      if (side == "least" ? ratio < limit : ratio > limit) {
        print "MISSED: it must be at " side " " limit "x"
        missed = 1
      }
    }
    END {
      if (!seen) print "MISSED: no result for \"" prefix "\""
      exit missed || !seen
    }'
}
