package org.outpost.document;

/** Applies the command line's {@code --set path.to.key=YAML}. */
public final class Overrides {
  private Overrides() {}

  /** The document with one node replaced. */
  public static Node apply(Node document, String assignment) {
    return Change.parse(document, assignment).applyTo(document);
  }

  /** The same for an option that stands for a key. A path is sought from here, then the file. */
  public static Node set(Node document, String option, String path, String yaml) {
    return Change.of(document, option, path, yaml).applyTo(document);
  }
}
