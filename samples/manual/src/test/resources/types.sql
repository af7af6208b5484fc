insert into Color (id, name, costCentre) values (1, 'purple', 'C7');
insert into Fruit (id, name, latin, color_id, inSeason, cents) values (1, 'fig', 'Ficus carica', 1, true, 99), (2, 'damson', null, 1, false, 35);
