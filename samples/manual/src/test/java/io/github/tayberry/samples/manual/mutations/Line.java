package io.github.tayberry.samples.manual.mutations;

import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.validation.constraints.Min;

@Entity
@GraphQLType(allFields = true)
@GraphQLWrites(
    fields = {"item", "quantity"},
    mutations = {})
class Line {
  @Id @GeneratedValue Long id;
  String item;

  @Min(value = 1, message = "Order at least one.")
  int quantity;

  @ManyToOne(optional = false)
  Purchase purchase;

  void setItem(String item) {
    this.item = item;
  }

  void setQuantity(int quantity) {
    this.quantity = quantity;
  }

  Purchase getPurchase() {
    return purchase;
  }

  void setPurchase(Purchase purchase) {
    this.purchase = purchase;
  }
}
