package io.github.tayberry.samples.manual.security;

import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.GraphQLWrites.FieldPermission;
import io.github.tayberry.Parent;
import io.github.tayberry.Permission;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;

@Permission(authenticated = true) // every way to this type
@GraphQLType(allFields = true)
@GraphQLWrites(
    fields = {"name", "fee"},
    permission = @Permission(roles = "staff"), // its mutations, and nested writes of it
    fieldPermissions = @FieldPermission(field = "fee", permission = @Permission(roles = "billing")))
@Entity
class Patient {
  @Id @GeneratedValue Long id;
  String name;
  boolean locked;

  @Permission(roles = "billing")
  Integer fee; // an error for anyone else

  @Permission(check = "unlocked", silent = true)
  String notes; // null, with no error

  static boolean unlocked(@Parent("locked") boolean locked) {
    return !locked;
  }

  void setName(String name) {
    this.name = name;
  }

  void setFee(Integer fee) {
    this.fee = fee;
  }
}
