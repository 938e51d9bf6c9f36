package org.outpost.result;

/** A result could not be written, through no fault of the input. */
public final class OutputException extends RuntimeException {
  OutputException(String message, Throwable cause) {
    super(message, cause);
  }
}
