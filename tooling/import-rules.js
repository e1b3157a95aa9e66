const TEST = '\\.(test|spec)\\.tsx?$|/testing/';
const BROWSER_SAFE = '^packages/shared/src/(contracts|client)/';
const BROWSER_APP = '^apps/web/src/app/';
const STORAGE = '^packages/shared/src/storage/';
const STORE = '[.-]store\\.ts$|/(stores?|sqlite|mongodb)/';
const ENGINE = `/node_modules/(mongodb|@photostructure/sqlite)/|${STORAGE}(sqlite|mongodb)/`;

/** @type {import('dependency-cruiser').IForbiddenRuleType[]} */
const rules = [
  {
    name: 'apps-stay-apart',
    comment: 'Apps talk over HTTP. Only the CLI, which starts them, may import another app.',
    from: { path: '^apps/([^/]+)/', pathNot: '^apps/cli/' },
    to: { path: '^apps/', pathNot: '^apps/$1/' },
  },
  {
    name: 'shared-knows-no-app',
    from: { path: '^packages/' },
    to: { path: '^apps/' },
  },
  {
    name: 'contracts-and-client-run-in-browsers',
    from: { path: BROWSER_SAFE, pathNot: TEST },
    to: { pathNot: [BROWSER_SAFE, '/node_modules/zod/'] },
  },
  {
    name: 'browser-app-imports-only-contracts-and-client',
    from: { path: BROWSER_APP, pathNot: TEST },
    to: { pathNot: [BROWSER_APP, BROWSER_SAFE, 'node_modules/'] },
  },
  {
    name: 'only-stores-know-an-engine',
    from: { path: '^(apps|packages)/', pathNot: [STORE, STORAGE, TEST] },
    to: { path: ENGINE },
  },
  {
    name: 'controllers-go-through-services',
    from: { path: '\\.controller\\.ts$' },
    to: { path: [STORE, STORAGE], pathNot: 'node_modules/', dependencyTypesNot: ['type-only'] },
  },
  {
    name: 'product-imports-no-test-code',
    from: { path: '^(apps|packages)/', pathNot: TEST },
    to: { path: TEST, pathNot: 'node_modules/' },
  },
  { name: 'no-cycles', from: {}, to: { circular: true } },
  {
    name: 'imports-resolve',
    comment: 'An import that cannot be followed would slip past the other rules.',
    from: {},
    to: { couldNotResolve: true },
  },
];

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default', 'types'] },
  },
};
