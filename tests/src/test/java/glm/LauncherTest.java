package glm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a project of its own, with scripts standing in for Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String SCRIPTS = "engine/src/main/launcher/";

  /**
   * Reports a version, fails in training, archives, and otherwise prints its arguments, jar and
   * input.
   */
  private static final String JAVA =
      """
      case "$*" in
        *-version) echo "    java.specification.version = $(cat "$JAVA_HOME/version")" >&2 ;;
        *training.glm) cat; exit 1 ;;
        *-Xshare:dump*) cat; echo classes >glm.jsa ;;
        *) for word; do echo "[$word]"; case $word in *.jar) cat "$word" ;; esac; done; cat ;;
      esac
      """;

  /** Makes a jar that is a copy of the only source file, and counts its runs. */
  private static final String MAVEN =
      """
      cat; echo built >>"$JAVA_HOME/builds"; echo noise
      mkdir -p engine/target/lib && echo library >engine/target/lib/a.jar
      grep -v broken grammar/src/source >engine/target/glm.jar
      """;

  @TempDir Path folder;
  private Path project;
  private Path tools;

  private record Run(int status, String out, String err) {}

  @BeforeEach
  void makeProject() throws IOException {
    project = folder.resolve("my project");
    tools = folder.resolve("my tools");
    for (String file :
        List.of(
            "glm",
            SCRIPTS + "build.sh",
            SCRIPTS + "java.sh",
            "pom.xml",
            "grammar/pom.xml",
            "engine/pom.xml",
            "tests/pom.xml")) {
      write(project.resolve(file), Files.readString(Path.of("..", file)));
    }
    write(project.resolve("grammar/src/source"), "first\n");
    write(project.resolve("docs/functions/page.md"), "# Page\n");
    write(tools.resolve("bin/java"), "#!/bin/sh\n" + JAVA);
    write(tools.resolve("bin/mvn"), "#!/bin/sh\n" + MAVEN);
    write(tools.resolve("version"), "17");
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my project/glm"));
  }

  @Test
  void buildsOnceAndPassesEverythingOn() throws Exception {
    Run first = finish(start());
    assertEquals(0, first.status(), first.err());
    assertTrue(first.out().contains("[-Dmine=*]\n[-Xmx1g]\n"), first.out());
    assertTrue(first.out().endsWith("first\n[glm.app.cli.Main]\n[a file]\ninput"), first.out());
    assertFalse(first.out().contains("noise"));
    assertTrue(first.err().contains("building"));
    assertEquals(new Run(0, first.out(), ""), finish(start()));
    assertEquals(1, builds());
  }

  @Test
  void rebuildsOnlyWhenTheSourceDiffers() throws Exception {
    finish(start());
    edit("first\n");
    assertEquals("", finish(start()).err());
    edit("second\n");
    assertTrue(finish(start()).out().contains("second\n"));
    assertEquals(2, builds());
  }

  @Test
  void neverRunsStaleCodeAfterAFailedBuild() throws Exception {
    finish(start());
    edit("broken\n");
    Run run = finish(start());
    assertEquals(1, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().contains("noise\nglm: the build failed"), run.err());
  }

  @Test
  void sharesOneBuildBetweenRunsThatStartTogether() throws Exception {
    for (Process process : List.of(start(), start(), start())) {
      assertTrue(finish(process).out().contains("first\n"));
    }
    assertEquals(1, builds());
  }

  @Test
  void refusesAnOldOrMissingJava() throws Exception {
    write(tools.resolve("version"), "11");
    assertTrue(finish(start()).err().contains("is Java 11; glm needs a JDK, 17 or later"));
    Files.delete(tools.resolve("bin/java"));
    assertTrue(finish(start()).err().contains("has no bin/java"));
  }

  @Test
  void runsAsAPackageWithOneCacheEntryForItsJar() throws Exception {
    Path jar = install();
    for (Process process : List.of(start(), start())) {
      assertTrue(finish(process).out().endsWith("packaged\n[glm.app.cli.Main]\n[a file]\ninput"));
    }
    List<Path> before = cacheEntries();
    assertEquals("", finish(start()).err());
    assertEquals(before, cacheEntries());
    Files.setLastModifiedTime(jar, FileTime.from(Instant.now().plusSeconds(10)));
    finish(start());
    assertEquals(1, cacheEntries().size());
    assertFalse(before.contains(cacheEntries().get(0)));
  }

  @Test
  void runsAsAPackageWithNowhereToCache() throws Exception {
    install();
    write(folder.resolve("cache"), "not a folder");
    Run run = finish(start());
    assertTrue(run.out().contains("packaged"));
    assertEquals("", run.err());
    write(tools.resolve("version"), "1.8");
    assertTrue(finish(start()).err().contains("is Java 1.8; glm needs Java 17 or later"));
  }

  @Test
  void refillsADamagedCache() throws Exception {
    install();
    Path cache = folder.resolve("cache");
    finish(start());
    Files.writeString(cached(cache, "glm.jsa"), "clas");
    finish(start());
    assertEquals("classes\n", Files.readString(cached(cache, "glm.jsa")));
    Files.delete(cached(cache, "a.jar"));
    finish(start());
    assertEquals("library\n", Files.readString(cached(cache, "a.jar")));
  }

  @Test
  void mendsADamagedBuildButKeepsOneWhoseDatesAloneHaveMoved() throws Exception {
    Path builds = project.resolve(".build");
    finish(start());
    Files.writeString(cached(builds, "a.jar"), "library\n");
    Files.writeString(cached(builds, "glm.jsa"), "clas");
    finish(start());
    assertEquals("classes\n", Files.readString(cached(builds, "glm.jsa")));
    assertEquals(1, builds());
    Files.delete(cached(builds, "a.jar"));
    finish(start());
    assertEquals(2, builds());
  }

  @Test
  void yieldsToTheEnvironmentsOptionsAndLimits() throws Exception {
    String usual = finish(start("GLM_OPTS= sh link")).out();
    assertTrue(usual.contains("SerialGC") && usual.contains("-Xms"));
    String own = finish(start("GLM_OPTS= JAVA_TOOL_OPTIONS='-Xmx99m -XX:+UseG1GC' sh link")).out();
    assertFalse(own.contains("SerialGC") || own.contains("-Xms"));
    assertTrue(finish(start("ulimit -v 4000000; sh link")).out().contains("kilobytes=4000000]"));
    assertTrue(finish(start("sh link <&-")).out().contains("[-Dglm.terminals=-]"));
  }

  /** Lays out the package, points the link at it, and gives its jar. */
  private Path install() throws IOException {
    Path home = folder.resolve("my programs/glm");
    write(home.resolve("bin/glm"), Files.readString(Path.of("../glm")));
    for (String script : List.of("cache.sh", "java.sh")) {
      write(home.resolve("launcher/" + script), Files.readString(Path.of("..", SCRIPTS, script)));
    }
    write(home.resolve("lib/a.jar"), "library\n");
    write(home.resolve("glm.jar"), "packaged\n");
    Files.delete(folder.resolve("link"));
    Files.createSymbolicLink(folder.resolve("link"), home.resolve("bin/glm"));
    return home.resolve("glm.jar");
  }

  private List<Path> cacheEntries() throws IOException {
    try (Stream<Path> entries = Files.list(folder.resolve("cache/glm"))) {
      return entries.filter(entry -> entry.toString().contains("/jdk.")).sorted().toList();
    }
  }

  private Path cached(Path root, String name) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(file -> file.endsWith(name)).findAny().orElseThrow();
    }
  }

  private Process start() throws IOException {
    return start("exec sh link 'a file'");
  }

  private Process start(String command) throws IOException {
    Path input = Files.writeString(Files.createTempFile(folder, "input", ""), "input");
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", command);
    builder.directory(folder.toFile()).redirectInput(input.toFile());
    builder.environment().put("JAVA_HOME", tools.toString());
    builder.environment().put("PATH", tools.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().put("GLM_OPTS", "-Dmine=* -Xmx1g");
    builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    return builder.start();
  }

  private static Run finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  /** Dates the edit ahead, so that it shows on file systems with coarse clocks. */
  private void edit(String text) throws IOException {
    Path source = Files.writeString(project.resolve("grammar/src/source"), text);
    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(10)));
  }

  private int builds() throws IOException {
    return Files.readAllLines(tools.resolve("builds")).size();
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertTrue(Files.writeString(file, text).toFile().setExecutable(true));
  }
}
