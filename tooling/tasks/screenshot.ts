// npm run screenshot
import { takeScreenshot } from '../../e2e/screenshot.ts';
import { build } from '../../scripts/lib/build.js';

build();
await takeScreenshot('docs/screenshot.png');
