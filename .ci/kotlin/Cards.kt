package orchard

import io.github.tayberry.*
import io.github.tayberry.query.*
import jakarta.persistence.*

@GraphQLType(fields = ["tags", "grid"])
data class Card(val tags: List<String?>, val grid: List<List<Int?>>?)

enum class Suit { HEARTS, SPADES }

@GraphQLInput(name = "Job")
data class Job(val lines: List<String?>, val copies: Int = 1, val suits: Set<Suit>?)

class Cards {
  companion object {
    @GraphQLQuery @JvmOverloads fun card(size: Int = 3) = Card(listOf("$size", null), null)

    @GraphQLQuery @JvmStatic fun echo(words: List<String?>, times: Int? = null): List<String?> = words

    @GraphQLQuery fun print(job: Job): List<String?> = List(job.copies) { job.lines }.flatten()

    @GraphQLQuery fun hands(suits: List<List<Suit?>>, filters: List<FruitFilter>?) = suits.flatten()

    @GraphQLQuery @Permission(authenticated = true) fun secret() = "s"
  }
}

@MappedSuperclass
abstract class Labelled {
  @Id @GeneratedValue open var id: Long? = null
  open var label: String = ""

  companion object {
    @RowRule fun found(basket: BasketPaths): Condition = basket.label().ne("lost")
  }
}

@Entity
@GraphQLType(allFields = true)
@GraphQLWrites(fields = ["label"])
class Basket : Labelled() {
  companion object {
    @GraphQLField fun shout(@Parent("label") label: String) = label.uppercase()

    @FilterField
    fun suited(basket: BasketPaths, suits: List<Suit>): Condition = basket.label().eq(suits.joinToString())

    @BeforeWrite
    fun trim(basket: Basket) {
      basket.label = basket.label.trim()
    }
  }
}
