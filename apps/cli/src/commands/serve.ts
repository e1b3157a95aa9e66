import { Argument, Command } from 'commander';
import { type ServeOptions, SERVICE_NAMES, type ServiceName } from '../serve/options.ts';

export const serveCommand = new Command('serve')
  .description('run Dogear, or one of its services alone')
  .addArgument(new Argument('[service]', 'run only this one').choices(SERVICE_NAMES))
  .option('-p, --port <port>', 'the port to listen on (default: 8080, or the port of the service)')
  .option('--host <host>', 'the address to listen on (default: 127.0.0.1)')
  .option('--demo', 'try Dogear on a sample library that is thrown away afterwards')
  .action(async (service: ServiceName | undefined, flags: Omit<ServeOptions, 'service'>) => {
    // Before the services are loaded, which alone would grow the heap.
    (await import('../serve/heap.ts')).keepHeapSmall();
    const { serve } = await import('../serve/serve.ts');
    await serve({ service, ...flags });
  });
