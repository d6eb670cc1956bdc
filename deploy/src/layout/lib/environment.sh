# shellcheck shell=sh disable=SC2034,SC2154
# Given $lib, sets $java, and the folders $native and $archive. It forks nothing.

case $lib in
  *:*)
    echo "ivs: Java cannot load from a path with a colon. Move ${lib%/bin/../lib} elsewhere." >&2
    exit 1
    ;;
esac

java=
folders=${JAVA_HOME:+$JAVA_HOME/bin:}${PATH-}:/usr/bin:
while [ -n "$folders" ] && [ -z "$java" ]; do
  if [ -f "${folders%%:*}/java" ] && [ -x "${folders%%:*}/java" ]; then
    java=${folders%%:*}/java
  fi
  folders=${folders#*:}
done
if [ -z "$java" ]; then
  echo "ivs: found no Java. Install Java 17 or later, or set JAVA_HOME." >&2
  exit 1
fi

# Linux has had this file since 6.1.
if [ -r /proc/sys/kernel/arch ]; then
  read -r processor </proc/sys/kernel/arch
else
  processor=$(uname -m)
fi
native=$lib/native/$processor

# Java knows a jar only by its size and time, and would run the old classes of one that shares both.
# So the class archive goes by the jar's hash.
# shellcheck source=/dev/null
. "$lib/jar-hash.sh"
archive=$lib/cache/$jar_hash

# Java 17 takes the encoding of file names from the locale, and a service has none.
export LC_ALL=C.UTF-8
