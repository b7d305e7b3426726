package org.millwright.linear;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import java.util.Map;

/** Loads the native library of this computer from the bundle, once, when it is first wanted. */
final class HighsLibrary {
  private static HighsApi loaded;

  private HighsLibrary() {}

  static synchronized HighsApi load() throws IOException {
    if (loaded == null) {
      String file =
          Platform.isWindows()
              ? "highs.dll"
              : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
      File copy =
          Native.extractFromResourcePath(
              "/ortools-" + Platform.RESOURCE_PREFIX + "/" + file,
              HighsLibrary.class.getClassLoader());
      FunctionMapper names = (library, method) -> "Highs_" + method.getName();
      loaded =
          Native.load(
              copy.getAbsolutePath(),
              HighsApi.class,
              Map.of(Library.OPTION_FUNCTION_MAPPER, names));
    }
    return loaded;
  }
}
