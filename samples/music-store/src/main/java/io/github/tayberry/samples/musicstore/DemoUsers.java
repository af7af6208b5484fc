package io.github.tayberry.samples.musicstore;

import io.github.tayberry.ApiException;
import io.github.tayberry.Caller;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.RequestContext;
import io.github.tayberry.http.RequestHeaders;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Believes a caller who says {@code Authorization: Bearer employee-1}. Never use this for real. */
final class DemoUsers {
  private static final Pattern TOKEN =
      Pattern.compile("(?i:Bearer) +(employee|customer)-(\\d{1,9})");

  private DemoUsers() {}

  static RequestContext contextOf(RequestHeaders headers) {
    return headers
        .first("Authorization")
        .map(header -> RequestContext.empty().withCaller(callerOf(header)))
        .orElse(RequestContext.empty());
  }

  private static Caller callerOf(String authorization) {
    Matcher token = TOKEN.matcher(authorization);
    if (!token.matches()) {
      throw new ApiException(
          ErrorCode.UNAUTHENTICATED,
          "The Authorization header must be \"Bearer employee-N\" or \"Bearer customer-N\".");
    }
    return Caller.of(token.group(2), token.group(1));
  }
}
