# The launcher's slow path once installed, read by bin/glm in a subshell: fills the start-up cache.
# An entry appears whole under a name of its own, so runs that start together need no lock.

. "$launcher/java.sh"

# An entry is of no use once its Java or its glm has been changed or removed, or once it is damaged.
remove_stale_entries() {
  for archive in "$cache"/jdk.*; do
    is_recorded "$archive/java" java && is_recorded "$archive/jar" jar && is_whole ||
      rm -rf "$archive" "$cache/jars.${archive##*.}"
  done
}

# Java 17 archives no class whose path has a space or an accent, so then glm runs from a copy.
choose_jar() {
  jar=$build/glm.jar
  case $(cd -P "$build" && pwd) in
    *[!A-Za-z0-9/._-]*)
      mkdir -p "$copy/lib" && cp "$build"/lib/*.jar "$copy/lib" && cp "$jar" "$copy" &&
        seal_jars "$copy" && jar=$copy/glm.jar || rm -rf "$copy"
      ;;
  esac 2>/dev/null
}

check_java
mkdir -p "$cache" 2>/dev/null && work=$(mktemp -d "$cache/work.XXXXXX" 2>/dev/null) || exit 0
copy=$cache/jars.${work##*.}
trap 'rm -rf "$work"; [ -d "$cache/jdk.${work##*.}" ] || rm -rf "$copy"' EXIT
trap 'exit 1' HUP INT TERM
remove_stale_entries
choose_jar
make_archive "$cache" "$jar" || :
