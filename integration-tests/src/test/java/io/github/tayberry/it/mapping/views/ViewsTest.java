package io.github.tayberry.it.mapping.views;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.RowRule;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.query.Condition;
import io.github.tayberry.query.NumberExpression;
import io.github.tayberry.query.Select;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@GraphQLApi(types = {ViewsTest.PostType.class, ViewsTest.DraftType.class, ViewsTest.Author.class})
class ViewsTest {
  @RegisterExtension
  static final Fixture db =
      new Fixture(ViewsTestApi::builder, Post.class, Author.class)
          .withData(
              entityManager -> {
                Author author = new Author();
                entityManager.persist(author);
                for (int id = 1; id <= 3; id++) {
                  Post post = new Post();
                  post.id = id;
                  post.published = id == 1;
                  post.removed = id == 3;
                  post.author = author;
                  entityManager.persist(post);
                  author.latest = id == 2 ? post : author.latest;
                }
              });

  @Entity(name = "Post")
  static class Post {
    @Id int id;
    boolean published;
    boolean removed;
    String notes = "private";
    @ManyToOne Author author;

    @RowRule
    static Condition notRemoved(PostPaths post) {
      return post.removed().eq(false);
    }
  }

  @GraphQLType(
      entity = Post.class,
      fields = {"id", "author"},
      primary = true)
  static final class PostType {
    @RowRule
    static Condition published(PostPaths post) {
      return post.published().eq(true);
    }

    private PostType() {}
  }

  @GraphQLType(
      entity = Post.class,
      name = "Draft",
      fields = {"id", "notes"})
  static final class DraftType {
    @RowRule
    static Condition unpublished(PostPaths post) {
      return post.published().eq(false);
    }

    private DraftType() {}
  }

  @Entity(name = "Author")
  @GraphQLType(allFields = true)
  static class Author {
    @Id int id;

    @OneToMany(mappedBy = "author")
    List<Post> posts = new ArrayList<>();

    @ManyToOne
    @GraphQLField(type = DraftType.class)
    Post latest;

    @GraphQLField(type = DraftType.class)
    static Select<Post> drafts(AuthorPaths author) {
      return author.posts();
    }

    @GraphQLField
    static NumberExpression<Integer> postCount(AuthorPaths author) {
      return author.posts().count();
    }
  }

  @Test
  void eachTypeHasItsOwnFieldsAndRuleAndAllShareTheEntitysRule() {
    db.run("{ posts { __typename id } drafts { __typename id notes } }")
        .hasData(
            "{posts: [{__typename: 'Post', id: '1'}], drafts: [{__typename: 'Draft', id: '2', notes: 'private'}]}");
    assertThat(Stream.of("Post.notes", "PostFilter.notes", "Draft.author").map(db::typeOf))
        .containsOnlyNulls();
  }

  @Test
  void aRelationLeadsToThePrimaryTypeUnlessItChoosesAnother() {
    db.run("{ authors { posts { id } drafts { id } latest { notes } postCount } }")
        .hasData(
            "{authors: [{posts: [{id: '1'}], drafts: [{id: '2'}], latest: {notes: 'private'}, postCount: 1}]}");
  }
}
