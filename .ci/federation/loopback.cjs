// Preloaded into the suite's bundled subgraphs, which would listen on every interface at fixed ports.
const { Server } = require('node:net');

const listen = Server.prototype.listen;
Server.prototype.listen = function (_options, ready) {
  return listen.call(this, { host: '127.0.0.1', port: 0 }, ready);
};
