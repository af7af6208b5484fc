package io.github.tayberry.spi.plan;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of a permission that depends on the caller alone. */
public final class Guard {
  private static final System.Logger LOG = System.getLogger("io.github.tayberry");

  private final List<Resolver> tests = new ArrayList<>();
  private boolean silent;

  /** A guard that lets anyone through until it is given conditions. */
  public Guard() {}

  /** Requires a caller who has signed in. */
  public Guard authenticated() {
    return check(call -> call.request().caller().isAuthenticated());
  }

  /** Requires one of these roles, so with none it denies everyone. */
  public Guard anyRole(String... roles) {
    return check(call -> Stream.of(roles).anyMatch(call.request().caller()::hasRole));
  }

  /** Requires a method to return true. */
  public Guard check(Resolver test) {
    tests.add(test);
    return this;
  }

  /** Makes a denied read give null or an empty list. */
  public Guard silent() {
    silent = true;
    return this;
  }

  public boolean isSilent() {
    return silent;
  }

  /** Why the caller may not use {@code subject}, or null if they may. */
  public @Nullable ApiException denial(Call call, String subject) {
    for (Resolver test : tests) {
      ApiException denial = denial(test, call, subject);
      if (denial != null) {
        return denial;
      }
    }
    return null;
  }

  /** Throws unless the caller may use {@code subject}. */
  public void require(Call call, String subject) {
    ApiException denial = call.environment().enforcesAccess() ? denial(call, subject) : null;
    if (denial != null) {
      throw denial;
    }
  }

  /** Why one check denies, or null if it allows. */
  public static @Nullable ApiException denial(Resolver test, Call call, String subject) {
    try {
      return Boolean.TRUE.equals(test.call(call)) ? null : denied(call, subject);
    } catch (Exception thrown) {
      return thrownBy(thrown, call, subject);
    }
  }

  /** The denial that a rule or a check means by throwing. */
  public static ApiException thrownBy(Exception thrown, Call call, String subject) {
    if (thrown instanceof ApiException meant) {
      return meant;
    }
    LOG.log(
        System.Logger.Level.WARNING,
        "Denied " + subject + " because its rule or check threw",
        thrown);
    return denied(call, subject);
  }

  private static ApiException denied(Call call, String subject) {
    return call.request().caller().isAuthenticated()
        ? new ApiException(ErrorCode.FORBIDDEN, "You may not use " + subject + ".")
        : new ApiException(ErrorCode.UNAUTHENTICATED, "Sign in to use " + subject + ".");
  }
}
