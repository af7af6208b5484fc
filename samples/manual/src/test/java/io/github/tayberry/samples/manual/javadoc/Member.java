package io.github.tayberry.samples.manual.javadoc;

import io.github.tayberry.AfterWrite;
import io.github.tayberry.Changes;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.OrderHook;
import io.github.tayberry.Permission;
import io.github.tayberry.Result;
import io.github.tayberry.WriteKind;
import io.github.tayberry.query.Sort;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.List;
import java.util.stream.Stream;

@Entity
@GraphQLType(allFields = true)
@GraphQLWrites(fields = "email")
class Member {
  @Id @GeneratedValue Long id;
  boolean founder;
  @ManyToOne Club club;

  @Column(nullable = false)
  @Permission(check = "isInternal", silent = true)
  String email;

  static boolean isInternal(@Result String email) {
    return email.endsWith("@club.example");
  }

  void setEmail(String email) {
    this.email = email;
  }

  @AfterWrite(WriteKind.CREATE)
  static void welcome(Member member, Changes changes) {
    changes.afterCommit(() -> Mail.welcome(member.email));
  }

  @OrderHook
  static List<Sort> foundersFirst(MemberPaths member, List<Sort> generated) {
    return Stream.concat(Stream.of(member.founder().desc()), generated.stream()).toList();
  }
}
