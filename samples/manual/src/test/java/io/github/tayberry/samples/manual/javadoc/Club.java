package io.github.tayberry.samples.manual.javadoc;

import io.github.tayberry.Form;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.Listing;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import java.util.List;

@Entity
@GraphQLType(allFields = true)
class Club {
  @Id Long id;
  String name;

  @Unit("euro")
  int fee;

  @GraphQLField(list = @Listing(forms = Form.CONNECTION, defaultOrder = "email", maxLimit = 200))
  @OneToMany(mappedBy = "club")
  List<Member> members;
}
