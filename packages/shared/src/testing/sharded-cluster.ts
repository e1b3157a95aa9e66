import { Child } from './child.ts';
import { eventually } from './eventually.ts';
import { findMongod, isRunnable } from './find-mongod.ts';
import { type Mongod, startMongod } from './mongod.ts';
import { reservePort } from './ports.ts';
import { tell } from './replica-set.ts';

export interface ShardedCluster {
  /** The router's. */
  uri: string;
  shards: { first: Mongod; second: Mongod };
  dispose(): Promise<void>;
}

/** The router that came with the tests' mongod, if one did. */
export async function findMongos(): Promise<string | undefined> {
  const mongos = (await findMongod()).replace(/mongod$/, 'mongos');
  return (await isRunnable(mongos)) ? mongos : undefined;
}

async function startSetOfOne(name: string, role: string): Promise<Mongod> {
  const member = await startMongod({ args: [role, '--replSet', name, '--oplogSize', '990'] });
  await tell(member, { replSetInitiate: { _id: name, members: [{ _id: 0, host: member.host }] } });
  await eventually(async () => (await tell(member, { hello: 1 }))['isWritablePrimary'] === true, { timeout: 120_000 });
  return member;
}

/** A throwaway router, a config server, and two shards of one member each, named `first` and `second`. */
export async function startShardedCluster(mongos: string): Promise<ShardedCluster> {
  const [config, first, second, port] = await Promise.all([
    startSetOfOne('config', '--configsvr'),
    startSetOfOne('first', '--shardsvr'),
    startSetOfOne('second', '--shardsvr'),
    reservePort(),
  ]);
  const args = ['--configdb', `config/${config.host}`, '--bind_ip', '127.0.0.1', '--port', String(port), '--quiet'];
  if (process.platform !== 'win32') args.push('--nounixsocket');
  const router = new Child(mongos, args, process.env);
  await router.printed('Waiting for connections');

  const uri = `mongodb://127.0.0.1:${port}`;
  const shards = { first, second };
  for (const [name, { host }] of Object.entries(shards)) await tell({ uri }, { addShard: `${name}/${host}`, name });
  return {
    uri,
    shards,
    async dispose() {
      await Promise.all([router.end('SIGKILL'), config.dispose(), first.dispose(), second.dispose()]);
    },
  };
}
