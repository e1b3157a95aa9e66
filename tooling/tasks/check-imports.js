import { cruise, format } from 'dependency-cruiser';
import configuration from '../import-rules.js';

const { output } = await cruise(['apps', 'packages'], {
  ...configuration.options,
  validate: true,
  ruleSet: configuration,
});
if (typeof output === 'string') throw new Error(`Expected a list of modules, got: ${output}`);

// Without a TypeScript that it can use, dependency-cruiser skips every file and reports success.
if (!output.modules.some(({ source }) => source.endsWith('.ts'))) throw new Error('No TypeScript module was checked.');

const report = await format(output, { outputType: 'err' });
console.log(report.output);
process.exitCode = output.summary.error > 0 ? 1 : 0;
