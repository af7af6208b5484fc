package io.github.tayberry.samples.manual.mutations;

import io.github.tayberry.BeforeWrite;
import io.github.tayberry.Caller;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.WriteKind;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;

@Entity
@GraphQLType(allFields = true)
@GraphQLWrites(
    fields = {"note", "buyer", "lines"},
    nested = "lines")
class Purchase {
  @Id @GeneratedValue Long id;
  String note;
  String placedBy;
  @ManyToOne Buyer buyer;

  @OneToMany(mappedBy = "purchase", orphanRemoval = true)
  List<Line> lines = new ArrayList<>();

  void setNote(String note) {
    this.note = note;
  }

  Buyer getBuyer() {
    return buyer;
  }

  void setBuyer(Buyer buyer) {
    this.buyer = buyer;
  }

  List<Line> getLines() {
    return lines;
  }

  @BeforeWrite(WriteKind.CREATE)
  static void stamp(Purchase purchase, Caller caller) {
    purchase.placedBy = caller.name().orElseThrow();
  }
}
