package io.github.tayberry.samples.manual.mutations;

import static io.github.tayberry.GraphQLWrites.Mutation.CREATE;
import static io.github.tayberry.GraphQLWrites.Mutation.UPDATE;

import io.github.tayberry.BeforeWrite;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;

@Entity
@GraphQLType(fields = {"id", "email"})
@GraphQLWrites(
    name = "SignUp",
    form = SignUp.class,
    mutations = {CREATE, UPDATE})
class Buyer {

  @Id @GeneratedValue Long id;
  String email;
  String passwordHash;

  void setEmail(String email) {
    this.email = email;
  }

  @BeforeWrite
  static void hash(Buyer buyer, SignUp form) {
    buyer.passwordHash = Passwords.hash(form.password());
  }
}
