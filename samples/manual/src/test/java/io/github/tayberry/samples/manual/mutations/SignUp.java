package io.github.tayberry.samples.manual.mutations;

import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Size;

record SignUp(@Email String email, @Size(min = 8) String password, String confirmation) {
  @AssertTrue(message = "the passwords differ")
  public boolean isConfirmed() {
    return password.equals(confirmation);
  }
}
