// npm run format -- [files and folders]
import { runTool } from '../../scripts/lib/run.js';
import { runSteps } from './steps.ts';

await runSteps({ format: () => runTool('oxfmt', process.argv.slice(2)) });
