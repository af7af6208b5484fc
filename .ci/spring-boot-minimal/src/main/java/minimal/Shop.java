package minimal;

import io.github.tayberry.GraphQLApi;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
@GraphQLApi(types = Fruit.class)
public class Shop {}
