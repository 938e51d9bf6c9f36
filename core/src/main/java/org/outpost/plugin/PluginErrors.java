package org.outpost.plugin;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts what a plugin threw into words for its user. */
final class PluginErrors {
  private static final Pattern CLASS_VERSION = Pattern.compile("class file version (\\d{1,4})\\.0");

  /** Java 17 writes class files of version 61. */
  private static final int CLASS_VERSION_OFFSET = 44;

  private PluginErrors() {}

  static String explain(Throwable fault) {
    Throwable cause = fault.getCause();
    if (fault instanceof ExceptionInInitializerError && cause != null) {
      return explain(cause);
    }
    String message = String.valueOf(fault.getMessage());
    Matcher version = CLASS_VERSION.matcher(message);
    if (fault instanceof UnsupportedClassVersionError && version.find()) {
      int built = Integer.parseInt(version.group(1)) - CLASS_VERSION_OFFSET;
      return "it was built for a newer Java, %d, and this is Java %d. Run Outpost on Java %d, or build the jar with --release 17."
          .formatted(built, Runtime.version().feature(), built);
    }
    String told = fault + line(fault);
    boolean missing =
        fault instanceof NoClassDefFoundError || fault instanceof TypeNotPresentException;
    if ((missing || fault instanceof IncompatibleClassChangeError)
        && message.replace('/', '.').contains("org.outpost.api.")) {
      return told
          + ". It was built for another, probably newer, API of Outpost. Upgrade Outpost, or build"
          + " the jar against this one.";
    }
    if (missing && cause instanceof ClassNotFoundException) {
      return told + ". Bundle the library that has this class in the plugin's jar.";
    }
    return fault instanceof ClassFormatError ? told + ". The jar is broken; build it again." : told;
  }

  /**
   * The innermost line of a plugin's own code, which may not be that of the step that called it.
   */
  private static String line(Throwable fault) {
    for (StackTraceElement frame : fault.getStackTrace()) {
      String loader = frame.getClassLoaderName();
      if (loader != null && loader.startsWith(JarLoader.NAME)) {
        String place =
            frame.getFileName() == null || frame.getLineNumber() < 1
                ? frame.getClassName()
                : frame.getFileName() + ":" + frame.getLineNumber();
        return " (at %s in %s)".formatted(place, loader.substring(JarLoader.NAME.length()));
      }
    }
    return "";
  }
}
