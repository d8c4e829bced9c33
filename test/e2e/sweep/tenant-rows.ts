const UUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g;

let tables;

/** Every row that belongs to a tenant, in any table of any subgraph, as sorted JSON texts. */
export async function rowsOf({ server, tenantId, userId }) {
  tables ??= await server.sql(
    `SELECT format('%I.%I', table_schema, table_name) AS name
     FROM information_schema.columns WHERE column_name = 'tenant_id'`,
  );
  const selects = [
    ...tables.map(({ name }) => `SELECT to_jsonb(t) FROM ${name} t WHERE tenant_id = $1`),
    'SELECT to_jsonb(t) FROM tenants.tenants t WHERE id = $1',
    'SELECT to_jsonb(t) FROM tenants.users t WHERE id = $2',
  ];
  const union = selects.join(' UNION ALL ');
  const rows = await server.sql(
    {
      name: 'rows of a tenant',
      text: `SELECT json::text FROM (${union}) AS rows (json) ORDER BY 1`,
    },
    [tenantId, userId],
  );
  return rows.map(({ json }) => json);
}

/** What nobody else may learn: the ids of the tenant's rows, its name and its owner's address. */
export function secretsOf(victim, rows) {
  const ids = rows.map((row) => JSON.parse(row).id).filter((id) => String(id).match(UUID));
  return [...ids, victim.name, victim.email];
}

export function leaksIn(result, secrets) {
  const text = JSON.stringify(result);
  return secrets.filter((secret) => text.includes(secret));
}

export function replaceIds(value, replace) {
  return JSON.parse(JSON.stringify(value).replace(UUID, replace));
}
