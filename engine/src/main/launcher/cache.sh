# The launcher's slow path once installed, read by bin/glm in a subshell: fills the start-up cache.
# An entry appears whole under a name of its own, so runs that start together need no lock.

. "$launcher/java.sh"

# An entry is of no use once its Java or its glm has been changed or removed.
remove_stale_entries() {
  for archive in "$cache"/jdk.*; do
    is_recorded "$archive/java" java && is_recorded "$archive/jar" jar || rm -rf "$archive"
  done
}

check_java
mkdir -p "$cache" 2>/dev/null && work=$(mktemp -d "$cache/work.XXXXXX" 2>/dev/null) || exit 0
trap 'rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM
remove_stale_entries
make_archive "$cache" || :
