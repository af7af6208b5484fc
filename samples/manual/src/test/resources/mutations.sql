insert into Buyer (id, email) values (7, 'kit@shop.example');
