package org.millwright.model.internal;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Passes bytes on, up to a limit. */
public final class CappedStream extends FilterOutputStream {
  /**
   * The limit has been passed. It is unchecked, so that it is not taken for a fault of the disk.
   */
  public static final class Overflow extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private long room;

  /** Takes the most bytes that may be written. */
  public CappedStream(OutputStream out, long most) {
    super(out);
    room = most;
  }

  @Override
  public void write(int single) throws IOException {
    write(new byte[] {(byte) single}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    room -= length;
    if (room < 0) {
      throw new Overflow();
    }
    out.write(bytes, from, length);
  }
}
