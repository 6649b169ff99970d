// Has SCIMMY judge what rosterd serves by SCIM: by its own schemas, and by those that rosterd declares.
import assert from 'node:assert/strict';
import SCIMMY from 'scimmy';

const [root, token] = process.argv.slice(2);
const get = async (path) => (await fetch(root + path, { headers: { authorization: `Bearer ${token}` } })).json();
SCIMMY.Schemas.User.extend(SCIMMY.Schemas.EnterpriseUser, false);
const judge = (Schema, resource) => JSON.parse(JSON.stringify(new Schema(resource, 'out')));

const attribute = ({ type, name, subAttributes = [], mutability, returned, ...config }) =>
  new SCIMMY.Types.Attribute(type, name, { ...config, mutable: mutability !== 'readOnly' }, subAttributes.map(attribute));
const declared = {};
for (const schema of (await get('/Schemas')).Resources) {
  declared[schema.name] = new SCIMMY.Types.SchemaDefinition(schema.name, schema.id, schema.description, schema.attributes.map(attribute));
  for (const { name, type, multiValued } of schema.attributes) {
    const theirs = SCIMMY.Schemas[schema.name].definition.attribute(name);
    assert.deepEqual([name, type, multiValued], [theirs.name, theirs.type, theirs.config.multiValued]);
  }
}
declared.User.extend(declared.EnterpriseUser, false);

judge(SCIMMY.Schemas.ServiceProviderConfig, await get('/ServiceProviderConfig'));
for (const type of (await get('/ResourceTypes')).Resources) {
  judge(SCIMMY.Schemas.ResourceType, type);
  const list = await get(type.endpoint);
  assert.equal(new SCIMMY.Messages.ListResponse(list).totalResults, list.Resources.length);
  for (const { meta, ...resource } of list.Resources) {
    const { meta: _, ...kept } = judge(SCIMMY.Schemas[type.name], { meta, ...resource });
    // SCIMMY drops what it doesn't know, so nothing may be missing. It drops an empty list too.
    assert.deepEqual({ members: [], ...kept }, { members: [], ...resource });
    declared[type.name].coerce({ meta, ...resource }, 'out');
  }
  console.log(type.name, list.Resources.length);
}

const refusal = await get('/Users?filter=(');
assert.throws(() => new SCIMMY.Messages.Error(refusal), { status: '400', scimType: 'invalidFilter' });
assert.throws(() => judge(SCIMMY.Schemas.User, { userName: 'x', emails: 'not a list' }));
