insert into Fruit (id, name, ripe) values (100, 'fig', false);
