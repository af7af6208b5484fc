package io.github.tayberry.internal.http.websocket;

/** Why a WebSocket is closed. Codes from 4400 are those of {@code graphql-transport-ws}. */
enum CloseCode {
  NORMAL(1000),
  GOING_AWAY(1001),
  NOT_UTF_8(1007),
  TOO_LARGE(1009),
  /** Not 1008, after which the graphql-ws client would not reconnect. */
  UNRESPONSIVE(4008),
  BAD_MESSAGE(4400),
  NOT_ACKNOWLEDGED(4401),
  REJECTED(4403),
  INIT_TIMEOUT(4408),
  DUPLICATE_ID(4409),
  SECOND_INIT(4429),
  INTERNAL_ERROR(4500);

  final int number;

  CloseCode(int number) {
    this.number = number;
  }
}
