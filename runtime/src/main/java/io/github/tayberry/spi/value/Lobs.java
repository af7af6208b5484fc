package io.github.tayberry.spi.value;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.SQLException;
import javax.sql.rowset.serial.SerialBlob;
import javax.sql.rowset.serial.SerialClob;

/** Reads large objects whole, which has to happen while their transaction is open. */
final class Lobs {
  private Lobs() {}

  static String text(Clob clob) {
    StringWriter text = new StringWriter();
    try (Reader reader = clob.getCharacterStream()) {
      reader.transferTo(text);
      return text.toString();
    } catch (SQLException | IOException failure) {
      throw new IllegalStateException("Could not read a CLOB", failure);
    }
  }

  static byte[] bytes(Blob blob) {
    try (InputStream stream = blob.getBinaryStream()) {
      return stream.readAllBytes();
    } catch (SQLException | IOException failure) {
      throw new IllegalStateException("Could not read a BLOB", failure);
    }
  }

  static Clob clob(String text) {
    try {
      return new SerialClob(text.toCharArray());
    } catch (SQLException failure) {
      throw new IllegalStateException("Could not make a CLOB", failure);
    }
  }

  static Blob blob(byte[] bytes) {
    try {
      return new SerialBlob(bytes);
    } catch (SQLException failure) {
      throw new IllegalStateException("Could not make a BLOB", failure);
    }
  }
}
