insert into Color (id, name) values (1, 'purple');
insert into Fruit (id, name, color_id)
  values (1, 'fig', 1);
