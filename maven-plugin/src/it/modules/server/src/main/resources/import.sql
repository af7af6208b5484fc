insert into book (id, shelf_mark) values (1, 'A1')
