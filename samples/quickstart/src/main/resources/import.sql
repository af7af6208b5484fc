insert into Color (id, name) values (1, 'red'), (2, 'yellow'), (3, 'purple');
insert into Fruit (id, name, color_id) values (1, 'tayberry', 1), (2, 'strawberry', 1), (3, 'banana', 2), (4, 'quince', 2), (5, 'damson', 3);
