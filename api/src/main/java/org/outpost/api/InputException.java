package org.outpost.api;

/**
 * The user's input is at fault. The command prints the message, which should name the place and the
 * fix, and exits with status 2.
 */
public class InputException extends RuntimeException {
  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
