package orchard;

import io.github.tayberry.*;
import jakarta.persistence.*;

@Entity
@GraphQLType(allFields = true)
@GraphQLWrites(fields = "name")
public class Fruit {
  @Id @GeneratedValue Long id;

  @Column(nullable = false)
  String name;

  void setName(String name) {
    this.name = name;
  }
}
