// The router that the compatibility suite expects at port 4000.
import { startGateway } from './supergraph.mjs';

const [products, users, inventory] = process.argv.slice(2);
const { url } = await startGateway({ products, users, inventory }, 4000);
console.log(`The gateway is at ${url}`);
