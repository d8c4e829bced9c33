# Resolver types for each subgraph, and typed operations for the client and the studio.
# Run `npm run generate` after changing any .graphql file.
errorsOnly: true

config:
  assumeValidSDL: true
  contextType: ../../platform/context.js#Context
  useTypeImports: true
  enumsAsTypes: true
  immutableTypes: true
  skipTypename: true
  disableDescriptions: true
  strictScalars: true
  scalars:
    DateTime: Date
    Amount: number
    CalendarDate: string
    JSON: { input: ../../platform/json.js#Json, output: unknown }

generates:
  subgraphs/jobs/resolver-types.generated.ts:
    schema: [schema/shared.graphql, schema/jobs/*.graphql]
    plugins: &plugins [./scripts/resolver-types-plugin.cjs]
  subgraphs/content/resolver-types.generated.ts:
    schema: [schema/shared.graphql, schema/content/*.graphql]
    plugins: *plugins
  subgraphs/tenants/resolver-types.generated.ts:
    schema: [schema/shared.graphql, schema/tenants/*.graphql]
    plugins: *plugins
  subgraphs/billing/resolver-types.generated.ts:
    schema: [schema/shared.graphql, schema/billing/*.graphql]
    plugins: *plugins

  client/operations.generated.ts:
    schema: schema/api.graphql
    documents: client/operations.graphql
    plugins: &operations [./scripts/operations-plugin.cjs]
    config:
      operationType: ./operation.js
      scalars: &wire { DateTime: string, Amount: number, CalendarDate: string, JSON: unknown }
  client/studio/operations.generated.ts:
    schema: schema/api.graphql
    documents: client/studio/**/*.graphql
    plugins: *operations
    config:
      operationType: ../index.js
      schemaTypes: ../operations.generated.js
      scalars: *wire
