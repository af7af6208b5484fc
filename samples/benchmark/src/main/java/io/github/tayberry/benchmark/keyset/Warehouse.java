package io.github.tayberry.benchmark.keyset;

import io.github.tayberry.Form;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.Listing;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The model: a million items, all in one bin. */
@GraphQLApi(types = {Warehouse.Item.class, Warehouse.Bin.class})
final class Warehouse {
  private Warehouse() {}

  @Entity(name = "Item")
  @GraphQLType(
      allFields = true,
      queries = {Form.LIST, Form.CONNECTION})
  static class Item {
    @Id long id;
    @Nullable String name;

    /** 100 rows share each value. */
    int score;

    /** 100,000 rows share each value. */
    int status;

    /** Null in one row of ten. */
    @Nullable Integer due;

    @ManyToOne @Nullable Bin bin;
  }

  @Entity(name = "Bin")
  @GraphQLType(allFields = true)
  static class Bin {
    @Id long id;

    @OneToMany(mappedBy = "bin")
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.CONNECTION}))
    List<Item> items = new ArrayList<>();
  }
}
