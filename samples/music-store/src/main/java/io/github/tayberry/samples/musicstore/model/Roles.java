package io.github.tayberry.samples.musicstore.model;

import io.github.tayberry.Caller;
import io.github.tayberry.query.Condition;
import java.util.function.IntFunction;

/** The two kinds of signed-in caller. A caller's name is their key in the table of their kind. */
public final class Roles {
  public static final String EMPLOYEE = "employee";
  public static final String CUSTOMER = "customer";

  private Roles() {}

  /** Employees see every row, a customer sees their own, and anyone else sees none. */
  static Condition employeeOrCustomer(Caller caller, IntFunction<Condition> ofCustomer) {
    if (caller.hasRole(EMPLOYEE)) {
      return Condition.always();
    }
    return caller.hasRole(CUSTOMER)
        ? ofCustomer.apply(Integer.parseInt(caller.name().orElseThrow()))
        : Condition.never();
  }
}
