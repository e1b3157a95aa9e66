import type { Document } from 'mongodb';
import { eventually } from './eventually.ts';
import { type Mongod, startMongod } from './mongod.ts';

const NAME = 'dogear';
const PATIENTLY = { timeout: 120_000, interval: 200 };

export interface ReplicaSet {
  uri: string;
  /** Waits until there is one. */
  primary(): Promise<Mongod>;
  /** Has a member stand for election now, where the set would first wait ten seconds for its dead primary. */
  elect(): Promise<void>;
  /** The secondaries take no more writes, but still vote. Returns the function that ends this. */
  pauseReplication(): Promise<() => Promise<void>>;
  dispose(): Promise<void>;
}

export async function tell({ uri }: { uri: string }, command: Document): Promise<Document> {
  const { MongoClient } = await import('mongodb');
  const client = new MongoClient(uri, { directConnection: true, serverSelectionTimeoutMS: 5_000 });
  try {
    return await client.db('admin').command(command);
  } finally {
    await client.close();
  }
}

/** Three throwaway members, with MongoDB's default timings: shorter ones cause elections on a busy machine. */
export async function startReplicaSet(): Promise<ReplicaSet> {
  const args = ['--replSet', NAME, '--oplogSize', '990', '--setParameter', 'enableTestCommands=1'];
  const start = (): Promise<Mongod> => startMongod({ args });
  const members = await Promise.all([start(), start(), start()]);

  const memberThatIs = (role: 'isWritablePrimary' | 'secondary'): Promise<Mongod> =>
    Promise.any(
      members.map(async (member) => {
        if (!(await tell(member, { hello: 1 }))[role]) throw new Error(`${member.host} fails ${role}.`);
        return member;
      }),
    );
  const primary = (): Promise<Mongod> => eventually(() => memberThatIs('isWritablePrimary'), PATIENTLY);
  const elect = async (): Promise<void> => {
    await eventually(async () => tell(await memberThatIs('secondary'), { replSetStepUp: 1 }), PATIENTLY);
    await primary();
  };

  await tell(members[0], { replSetInitiate: { _id: NAME, members: members.map(({ host }, _id) => ({ _id, host })) } });
  await elect();
  return {
    uri: `mongodb://${members.map(({ host }) => host).join()}/?replicaSet=${NAME}`,
    primary,
    elect,
    async pauseReplication() {
      const leader = await primary();
      const secondaries = members.filter((member) => member !== leader);
      const set = async (mode: string): Promise<void> => {
        await Promise.all(secondaries.map((member) => tell(member, { configureFailPoint: 'stopReplProducer', mode })));
      };
      await set('alwaysOn');
      return () => set('off');
    },
    async dispose() {
      await Promise.all(members.map((member) => member.dispose()));
    },
  };
}
