insert into Fruit (id, name) values (100, 'fig');
