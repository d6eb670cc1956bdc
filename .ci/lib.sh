# Shared by the checks and the benchmarks, which run in the project's root.
set -euo pipefail

# need PACKAGE...: installs the Debian packages that are missing.
need() {
  local package missing=() root=()
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" -eq 0 ] || root=(sudo)
  "${root[@]}" apt-get -qq update
  "${root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get -qq -o DPkg::Lock::Timeout=300 install -y --no-install-recommends "${missing[@]}" >/dev/null
}

# outside_tests MODULE CLASS [MAVEN ARGUMENT...]: runs a test class that is tagged "outside".
outside_tests() {
  local module=$1 class=$2
  shift 2
  rm -f "$module"/target/quick/surefire-reports/TEST-*."$class".xml
  mvn -B -ntp -Dquick -pl "$module" -am test -DexcludedGroups=none -Dtest="$class" \
    -Dsurefire.failIfNoSpecifiedTests=false "$@"
  grep -q '<testcase' "$module"/target/quick/surefire-reports/TEST-*."$class".xml
}

# test_classpath MODULE: builds the module's tests, and prints the class path that runs them.
test_classpath() {
  mvn -B -ntp -q -Dquick -pl "$1" -am test-compile dependency:build-classpath \
    -Dmdep.outputFile=target/quick/classpath.txt >&2 || return
  echo "$PWD/$1/target/quick/test-classes:$PWD/$1/target/quick/classes:$(cat "$1/target/quick/classpath.txt")"
}

# fuzz MODULE CLASS...: runs each Jazzer target for FUZZ_SECONDS, from a new seed or FUZZ_SEED.
fuzz() {
  local module=$1 classpath target seed=${FUZZ_SEED:-$((RANDOM << 15 | RANDOM | 1))}
  shift
  classpath=$(test_classpath "$module")
  mkdir -p "$module/target/fuzz"
  for target in "$@"; do
    echo "$target: to repeat this run, set FUZZ_SEED=$seed"
    (cd "$module/target/fuzz" && java -Xmx512m -cp "$classpath" com.code_intelligence.jazzer.Jazzer \
      --target_class="$target" --instrumentation_includes='ecall.**' \
      -seed="$seed" -max_total_time="${FUZZ_SECONDS:-10}" -timeout=20 -verbosity=0 -print_final_stats=1)
  done
}
