import { parentPort } from 'node:worker_threads';
import { copyOf } from './copy.ts';
import { readPage } from './read-page.ts';
import type { Copy, PageReading, Reply, Task } from './tasks.ts';

const send = (reply: Reply<PageReading | Copy>): void => parentPort?.postMessage(reply, []);

parentPort?.on('message', (task: Task) => {
  const result =
    task.kind === 'clean'
      ? copyOf(task.html, task.url)
      : readPage(task, (early) => send({ result: early, isLast: false }));
  send({ result, isLast: true });
});
