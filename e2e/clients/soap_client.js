// Drives rosterd with node-soap. Arguments: WSDL URL, username, password.
import soap from 'soap';

const [wsdl, username, password] = process.argv.slice(2);
const client = await soap.createClientAsync(wsdl);
client.setSecurity(new soap.WSSecurity(username, password));

const call = async (operation, args) => (await client[`${operation}Async`](args))[0];
const refusal = (operation, args) => call(operation, args).catch((error) => error.root.Envelope.Body.Fault.detail.userFault);
const first = (list) => [list].flat()[0];

const created = await call('createUser', { user: {
  externalID: 'E1', loginName: 'zquill', firstName: 'Zoë', middleName: 'M', lastName: 'Quill',
  homeAddress: { country: 'USA', postalCode: '02134' },
  causes: { cause: [{ attributes: { name: 'Arts' } }] },
  metaData: { meta: [{ attributes: { key: 'cc' }, $value: '007' }] },
} });
console.log('create', created.result.status);

const { user, active } = await call('getUser', { externalID: 'E1' });
console.log('get', user.firstName, user.homeAddress.postalCode, first(user.causes.cause).attributes.name, first(user.metaData.meta).$value, active);

const { result } = await call('updateUser', { user: { externalID: 'E1', middleName: '', title: 'Lead' } });
console.log('update', result.status, result.changed.join(','));

const detail = await refusal('updateUser', { user: { externalID: 'E1', homeAddress: { country: 'US' }, company: 'R&D' } });
console.log('fault', detail.code, detail.problem.map((p) => `${p.field}:${p.code}`).join(','));

console.log('deactivate', (await call('deactivateUser', { externalID: 'E1' })).result.status);

const report = await call('syncUsers', { deactivateMissing: true, user: [
  { externalID: 'E2', loginName: 'two', firstName: 'Zoë', lastName: 'Quill' },
  { externalID: 'E3', loginName: 'three', email: 'bad', firstName: 'Zoë', lastName: 'Quill' },
] });
const problem = first(report.result[1].problem);
console.log(`sync created=${report.summary.created} rejected=${report.summary.rejected} ${problem.field}:${problem.code}`);
console.log('guard', (await refusal('syncUsers', { deactivateMissing: true })).code);
