package glm.app.notebook;

import com.google.gson.GsonBuilder;
import glm.base.error.GlmError;
import glm.base.file.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Registers the kernel with Jupyter, by writing the file that tells it how to start glm. */
public final class KernelSpec {
  /** Jupyter may be started where these are not set, such as from a desktop. */
  private static final List<String> VARIABLES_KEPT = List.of("JAVA_HOME", "GLM_OPTS");

  private KernelSpec() {}

  /** Registers for this user, or under a prefix such as a Python environment; gives the folder. */
  public static Path install(@Nullable String prefix) {
    String launcher = System.getProperty("glm.launcher");
    if (launcher == null) {
      throw new GlmError("to install the kernel, start glm by its launcher and not by java itself");
    }
    Path data = prefix == null ? usersDataFolder() : Path.of(prefix, "share", "jupyter");
    Path folder = data.resolve("kernels").resolve("glm").toAbsolutePath();
    try {
      Files.createDirectories(folder);
    } catch (IOException failure) {
      throw new GlmError("cannot create the folder " + folder + "; --prefix chooses another");
    }
    WholeFile.write(folder.resolve("kernel.json"), json(Path.of(launcher).toAbsolutePath()));
    return folder;
  }

  private static String json(Path launcher) {
    Map<String, String> environment = new TreeMap<>(System.getenv());
    environment.keySet().retainAll(VARIABLES_KEPT);
    Map<String, Object> spec = new LinkedHashMap<>();
    spec.put("argv", List.of(launcher.toString(), "--kernel", "{connection_file}"));
    spec.put("display_name", "glm");
    spec.put("language", "reduce");
    spec.put("interrupt_mode", "message");
    spec.put("env", environment);
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(spec) + "\n";
  }

  private static Path usersDataFolder() {
    String system = System.getProperty("os.name");
    Path home = variable("HOME", Path.of(System.getProperty("user.home")));
    Path usual;
    if (system.startsWith("Windows")) {
      usual = variable("APPDATA", home).resolve("jupyter");
    } else if (system.startsWith("Mac")) {
      usual = home.resolve("Library/Jupyter");
    } else {
      usual = variable("XDG_DATA_HOME", home.resolve(".local/share")).resolve("jupyter");
    }
    return variable("JUPYTER_DATA_DIR", usual);
  }

  private static Path variable(String name, Path otherwise) {
    String value = System.getenv(name);
    return value == null || value.isEmpty() ? otherwise : Path.of(value);
  }
}
