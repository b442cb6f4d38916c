# The launcher's slow path in a checkout, read by ./glm in a subshell: builds the jar and its class archive.
#
# Maven works on a private copy of the source, and each result gets a folder named by its source's
# checksum, which appears whole and never changes. So neither a rebuild nor `mvn verify` can disturb
# a glm that is running.

. "$launcher/java.sh"

# The lock is a link to its holder's process id, so one left by a killed run can be broken.
take_lock() {
  waiting=
  until ln -s $$ "$builds/lock" 2>/dev/null; do
    [ -w "$builds" ] || fail "cannot write to $builds"
    if holder=$(readlink "$builds/lock") && ! kill -0 "$holder" 2>/dev/null; then
      rm -f "$builds/lock"
      continue
    fi
    [ -n "$waiting" ] || echo "glm: waiting for another run's build (its lock is $builds/lock)"
    waiting=yes
    sleep 1
  done
}

copy_source() {
  mkdir "$work/source" && (
    cd "$root" && tar cf - pom.xml grammar/pom.xml engine/pom.xml tests/pom.xml \
      grammar/src engine/src docs/functions
  ) | (cd "$work/source" && tar xmf -)
}

checksum_source() (
  cd "$work/source" && find . -type f -exec cksum {} + | LC_ALL=C sort | cksum | tr ' \t' '--'
)

run_maven() {
  command -v mvn >/dev/null || fail 'Maven was not found; glm needs `mvn` on PATH to build itself'
  echo 'glm: building; this is needed on first use and after the source changes'
  if ! (cd "$work/source" && mvn -B -q -pl engine -am -DjarOnly package) >"$work/log" 2>&1; then
    sed 's|/[^ ]*/work\.[^/]*/source/||' "$work/log"
    fail 'the build failed'
  fi
  target=$work/source/engine/target
  mkdir "$work/built" && mv "$target/glm.jar" "$target/lib" "$work/built" &&
    seal_jars "$work/built" && rm -rf "$build" && mv "$work/built" "$build"
}

# A running glm may yet open the jars of an earlier build, so those stay for a week.
retire_other_builds() {
  for old in "$builds"/build.*; do
    [ "$old" = "$build" ] || rm -rf "$old"/jdk.*
  done
  find "$builds"/build.* -prune -mtime +7 ! -name "${build##*/}" -exec rm -rf {} +
}

# A copy of a checkout has new dates, so before it builds again this compares the contents.
is_undamaged() (
  cd "$build" 2>/dev/null && [ -f seal ] || exit
  [ "$(cksum glm.jar lib/*.jar 2>/dev/null)" = "$(cat seal)" ] && seal_jars .
)

remove_damaged_archives() {
  for archive in "$build"/jdk.*; do
    is_whole || rm -rf "$archive"
  done
}

make_build() {
  # Dated before the copy, so an edit during the build counts as a later change.
  : >"$work/started"
  copy_source || fail 'cannot copy the source'
  build=$builds/build.$(checksum_source)
  is_undamaged || run_maven || fail "cannot write to $builds"
  echo "${build##*/}" >"$work/current" && touch -r "$work/started" "$work/current" &&
    mv -f "$work/current" "$builds/current" || fail "cannot write to $builds"
  retire_other_builds
}

check_java
mkdir -p "$builds" || fail "cannot create $builds"
take_lock
work=
trap 'rm -rf "$builds/lock" ${work:+"$work"}' EXIT
trap 'exit 1' HUP INT TERM
work=$(mktemp -d "$builds/work.XXXXXX") || fail "cannot write to $builds"
find_build || make_build
remove_damaged_archives
find_archive "$build" || make_archive "$build" "$build/glm.jar"
