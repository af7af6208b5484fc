-- The values that Apollo's compatibility suite expects.
insert into users (email, name, totalProductsCreated) values ('support@apollographql.com', 'Jane Smith', 1337);
insert into ProductVariation (id) values ('OSS'), ('platform');
insert into Product (id, sku, packageName, variation_id, size, weight, unit, createdBy_email) values ('apollo-federation', 'federation', '@apollo/federation', 'OSS', 'small', 1, 'kg', 'support@apollographql.com');
insert into Product (id, sku, packageName, variation_id, size, weight, unit, createdBy_email) values ('apollo-studio', 'studio', '', 'platform', 'small', 1, 'kg', 'support@apollographql.com');
insert into CaseStudy (caseNumber, description) values ('1234', 'Federation Study'), ('1235', 'Studio Study');
insert into ProductResearch (id, product_id, study_caseNumber) values (1, 'apollo-federation', '1234'), (2, 'apollo-studio', '1235');
insert into DeprecatedProduct (id, sku, packageName, reason, createdBy_email) values (1, 'apollo-federation-v1', '@apollo/federation-v1', 'Migrate to Federation V2', 'support@apollographql.com');
insert into Inventory (id) values ('apollo-oss');
insert into Inventory_DeprecatedProduct (Inventory_id, deprecatedProducts_id) values ('apollo-oss', 1);
