# What the launcher's two slow paths share: checking a Java, and archiving classes for it.

check_java() {
  version=$("$java" $limits -XshowSettings:properties -version 2>&1 |
    sed -n 's/^ *java.specification.version = //p')
  case $version in
    '') fail "$java does not run; glm needs $wanted" ;;
    1.* | 9 | 1[0-6]) fail "$java is Java $version; glm needs $wanted" ;;
  esac
}

# Lists some files of the folder $1 with their checksums, and dates them all long ago, for the
# launcher's is_sealed.
seal() (
  cd "$1" && shift || exit
  for name; do [ ! -f "$name" ] || cksum "$name"; done >seal
  touch -c -t 200001010000 seal "$@"
)

# Seals the jars in the folder $1.
seal_jars() (
  cd "$1" && seal . glm.jar lib/*.jar
)

# Notes the identity and date of a file, for the launcher's is_recorded.
record() {
  ln -s "$1" "$work/jdk/$2" && touch -r "$1" "$work/jdk/$2.date"
}

# Archives the classes that scripts load from the jar $2, in the folder $1, by way of $work.
# Without the archive glm only starts more slowly.
make_archive() {
  mkdir "$work/jdk" "$work/training" && record "$java" java && record "$build/glm.jar" jar || return
  (
    cd "$work/training" || exit
    jar=$2
    set -- "@$launcher/jvm.options" $jvm_options
    "$java" "$@" -XX:DumpLoadedClassList=classes -cp "$jar" glm.app.cli.Training \
      "$jar" "$launcher/training.glm"
    "$java" "$@" -Xshare:dump -XX:SharedClassListFile=classes \
      -XX:SharedArchiveFile=glm.jsa -cp "$jar" && mv glm.jsa "$work/jdk"
  ) >/dev/null 2>&1
  seal "$work/jdk" glm.jsa
  # Java's interpreter touches this many pages at every call. Only some machines allow so few.
  "$java" $limits -XX:StackShadowPages=10 -version >/dev/null 2>&1 && : >"$work/jdk/short-shadow"
  find_archive "$1" || mv "$work/jdk" "$1/jdk.${work##*.}"
}
