insert into Variation (id, code) values (1, 'jar');
insert into Product (id, sku, variation_id, supplierId) values (1, 'fig-jam', 1, 7);
insert into Review (id, bookId, stars) values (1, 3, 4);
