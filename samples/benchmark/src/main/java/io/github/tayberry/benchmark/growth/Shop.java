package io.github.tayberry.benchmark.growth;

import io.github.tayberry.Form;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.Listing;
import io.github.tayberry.query.NumberExpression;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The model. Departments and baskets stay few as the products grow, and makers grow with them. */
@GraphQLApi(
    types = {Shop.Department.class, Shop.Maker.class, Shop.Basket.class, Shop.Product.class})
final class Shop {
  private Shop() {}

  @Entity(name = "Department")
  @GraphQLType(allFields = true)
  static class Department {
    @Id int id;

    @OneToMany(mappedBy = "department")
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.PAGINATED, Form.CONNECTION}))
    List<Product> products = new ArrayList<>();
  }

  @Entity(name = "Maker")
  @GraphQLType(allFields = true)
  static class Maker {
    @Id int id;
    @Nullable String name;

    @OneToMany(mappedBy = "maker")
    List<Product> products = new ArrayList<>();
  }

  @Entity(name = "Basket")
  @GraphQLType(allFields = true)
  static class Basket {
    @Id int id;

    @ManyToMany
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.CONNECTION}))
    Set<Product> products = new HashSet<>();
  }

  @Entity(name = "Product")
  @GraphQLType(
      allFields = true,
      queries = {Form.LIST, Form.PAGINATED})
  static class Product {
    @Id int id;
    @Nullable String name;
    int price;
    @Nullable LocalDateTime added;
    @ManyToOne @Nullable Department department;
    @ManyToOne @Nullable Maker maker;

    @ManyToMany(mappedBy = "products")
    Set<Basket> baskets = new HashSet<>();

    @GraphQLField
    static NumberExpression<Integer> basketCount(ProductPaths product) {
      return product.baskets().count();
    }
  }
}
