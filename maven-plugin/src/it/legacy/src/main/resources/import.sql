insert into MemberEntity (id, myName, password) values (1, 'Ann', 'hidden');
