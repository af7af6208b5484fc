package legacy;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;

@Entity
public class MemberEntity {
  @Id @GeneratedValue Long id;
  String myName;
  String password;
  Integer grösse;

  public void setName(String name) {
    myName = name;
  }
}
