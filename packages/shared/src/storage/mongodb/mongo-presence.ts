import { hash, randomUUID } from 'node:crypto';
import { type MongoClient, MongoServerError } from 'mongodb';
import { rethrowMongoError } from './mongo-errors.ts';

/** The name under which the server lists a client's connections: the service, the database, and this one client. */
export function clientName(uri: string, owner: string, defaultDatabase: string): string {
  const database = /^[^/]+\/\/[^/]+\/([^?]+)/.exec(uri)?.[1] ?? defaultDatabase;
  return `dogear ${owner} ${hash('sha256', database, 'hex').slice(0, 12)} ${randomUUID()}`;
}

/** Among the connections of this MongoDB user. False on a server that will not list them. */
export async function hasOtherClients(client: MongoClient): Promise<boolean> {
  const { appName = '' } = client.options;
  const alike = `^${appName.slice(0, appName.lastIndexOf(' '))} `;
  try {
    const others = client
      .db('admin')
      .aggregate([
        { $currentOp: { idleConnections: true, localOps: true } },
        { $match: { appName: { $regex: alike, $ne: appName } } },
      ]);
    return (await others.toArray()).length > 0;
  } catch (error) {
    return error instanceof MongoServerError ? false : rethrowMongoError(error);
  }
}
