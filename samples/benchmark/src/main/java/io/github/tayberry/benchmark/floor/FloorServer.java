package io.github.tayberry.benchmark.floor;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.zaxxer.hikari.HikariDataSource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import javax.sql.DataSource;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.Callback;

/** Answers {@code {"query": "<a workload's name>"}} on the music store's Jetty and pool. */
public final class FloorServer extends Handler.Abstract {
  private static final JsonFactory JSON = new JsonFactory();

  private final DataSource pool;

  private FloorServer(DataSource pool) {
    this.pool = pool;
  }

  /** Takes a port and a JDBC URL. */
  public static void main(String[] args) throws Exception {
    HikariDataSource pool = new HikariDataSource();
    pool.setJdbcUrl(args[1]);
    Server server =
        new Server(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), Integer.parseInt(args[0])));
    server.setHandler(new FloorServer(pool));
    server.start();
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback)
      throws IOException, SQLException {
    Asked asked = Asked.in(Content.Source.asString(request));
    String workload = asked.workload;
    ByteArrayOutputStream body = new ByteArrayOutputStream(1024);
    try (Connection connection = pool.getConnection();
        JsonGenerator out = JSON.createGenerator(body)) {
      out.writeStartObject();
      out.writeObjectFieldStart("data");
      switch (workload) {
        case "point" -> Reads.point(connection, 7, out);
        case "page" -> Reads.page(connection, out);
        case "tree" -> Reads.tree(connection, out);
        case "search" -> Reads.search(connection, asked.genres, asked.text, out);
        case "customer" -> Invoices.write(connection, customerOf(request), out);
        case "point-in-transaction" -> {
          connection.setAutoCommit(false);
          Reads.point(connection, 7, out);
          connection.commit();
        }
        default -> throw new IllegalArgumentException("There is no workload " + workload);
      }
      out.writeEndObject();
      out.writeEndObject();
    }
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, "application/json");
    response.write(true, ByteBuffer.wrap(body.toByteArray()), callback);
    return true;
  }

  private static int customerOf(Request request) {
    return Integer.parseInt(
        request.getHeaders().get(HttpHeader.AUTHORIZATION).substring("Bearer customer-".length()));
  }

  /** A request's workload, and the variables that a search has. */
  private static final class Asked {
    String workload = "";
    String text = "";
    int[] genres = {};

    static Asked in(String body) throws IOException {
      Asked asked = new Asked();
      try (JsonParser parser = JSON.createParser(body)) {
        while (parser.nextToken() != null) {
          if (parser.hasToken(JsonToken.VALUE_NUMBER_INT)) {
            asked.genres = Arrays.copyOf(asked.genres, asked.genres.length + 1);
            asked.genres[asked.genres.length - 1] = parser.getIntValue();
          } else if (parser.hasToken(JsonToken.VALUE_STRING)
              && parser.currentName().equals("text")) {
            asked.text = parser.getText();
          } else if (parser.hasToken(JsonToken.VALUE_STRING)) {
            asked.workload = parser.getText();
          }
        }
      }
      return asked;
    }
  }
}
