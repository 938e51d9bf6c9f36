package org.outpost.config;

/** Marks a value of any form, which its owner reads from the document and checks itself. */
public enum Unchecked {
  VALUE
}
