// node-soap serving rosterd's WSDL. It checks nothing and stores nothing. Argument: HOST:PORT.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';

const soap = createRequire(new URL('../../e2e/', import.meta.url))('soap');
const [host, port] = process.argv[2].split(':');

const operations = { createUser: ({ user }) => ({ result: { externalID: user.externalID, id: '0', status: 'created' } }) };
const services = { UserService: { UserSoap11: operations, UserSoap12: operations } };
const server = createServer();
soap.listen(server, '/soap', services, readFileSync(new URL('../../wsdl/users.wsdl', import.meta.url), 'utf8'), () => server.listen(port, host));
