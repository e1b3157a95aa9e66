import {
  MongoAPIError,
  type MongoClient,
  MongoNetworkError,
  MongoParseError,
  MongoServerError,
  MongoServerSelectionError,
} from 'mongodb';
import { isOutage } from './mongo-errors.ts';

const UNAUTHORIZED = 13;
const AUTHENTICATION_FAILED = 18;

const UNREACHABLE =
  'Cannot reach the MongoDB server in MONGODB_URI: start it, correct the address, or unset MONGODB_URI to use SQLite.';
const NO_PRIMARY =
  'The replica set in MONGODB_URI has no primary: start a majority of its members, or run rs.initiate() if it is new.';

/** The part of a server's answer to `hello` that says what it is. */
interface Hello {
  setName?: string;
  /** A member of a replica set that has not been initiated. */
  isreplicaset?: boolean;
  primary?: string;
}

function innermost(error: unknown): NodeJS.ErrnoException | undefined {
  return error instanceof Error ? (innermost(error.cause) ?? error) : undefined;
}

/** Says why a client could not start, and what to do. The driver's own messages can quote the URI, password and all. */
export class ConnectionAdvice {
  /** The driver forgets a server that is not what the URI says, and then reports only that it found none. */
  private readonly heard = new Map<string, Hello>();

  constructor(private readonly client: MongoClient) {
    client.on('serverHeartbeatSucceeded', ({ connectionId, reply }) => this.heard.set(connectionId, reply));
  }

  /** For a URI that gave no client. */
  static readonly INVALID_URI =
    'MONGODB_URI is not a valid connection string: write it as mongodb://host:27017/dogear, check its options, and percent-encode any @ : / ? # or % in the password.';

  on(error: unknown): string {
    if (error instanceof MongoServerError) return this.onRefusal(error);
    if (error instanceof MongoParseError || error instanceof MongoAPIError) return ConnectionAdvice.INVALID_URI;
    const root = innermost(error);
    return (
      this.onFile(root) ??
      this.onTopology() ??
      this.onConnection(root) ??
      (error instanceof MongoServerSelectionError || isOutage(error)
        ? UNREACHABLE
        : `Dogear could not prepare its data in MongoDB (${root?.code ?? root?.name}): check MONGODB_URI and the server's log.`)
    );
  }

  private onRefusal(error: MongoServerError): string {
    const { credentials } = this.client.options;
    const reason = error.codeName ?? error.code;
    if (error.code === AUTHENTICATION_FAILED) {
      return credentials && !['admin', '$external'].includes(credentials.source)
        ? `MongoDB refused the user or password in MONGODB_URI, which it looked for in the database "${credentials.source}": set authSource=admin if the user was made there, or else correct them.`
        : 'MongoDB refused the user or password in MONGODB_URI: correct them, or set authSource to the database in which the user was made.';
    }
    if (error.code === UNAUTHORIZED) {
      return credentials
        ? "The user in MONGODB_URI lacks rights: give it the role readWrite on Dogear's database."
        : 'MongoDB asks for a user and password: write MONGODB_URI as mongodb://user:password@host/dogear?authSource=admin.';
    }
    return isOutage(error)
      ? `The MongoDB server in MONGODB_URI cannot serve just now (${reason}): see that every shard and a majority of members are up.`
      : `MongoDB refused Dogear (${reason}): check the user and rights in MONGODB_URI, and the server's log.`;
  }

  private onFile(root: NodeJS.ErrnoException | undefined): string | undefined {
    if (root?.syscall !== 'open' && root?.syscall !== 'read') return undefined;
    const named = (['tlsCAFile', 'tlsCertificateKeyFile', 'tlsCRLFile'] as const).filter((name) => {
      const path = this.client.options[name];
      return root.code === 'EISDIR' ? path : path && path === root.path;
    });
    if (named.length === 0) return undefined;
    return `Cannot read the ${named.join(' or ')} in MONGODB_URI (${root.code}): correct its path, or let this user read it.`;
  }

  private onTopology(): string | undefined {
    const wanted = this.client.options.replicaSet;
    const servers = [...this.heard.values()];
    if (servers.length === 0) return undefined;
    const members = servers.filter(({ setName, isreplicaset }) => setName ?? isreplicaset);
    if (members.length === 0) {
      return wanted && 'The MongoDB server is in no replica set: take replicaSet out of MONGODB_URI.';
    }
    const name = members.find(({ setName }) => setName)?.setName;
    if (wanted && name && name !== wanted) {
      return `The MongoDB server is in the replica set "${name}": set replicaSet in MONGODB_URI to that.`;
    }
    const primary = members.find((member) => member.primary)?.primary;
    if (!primary) return NO_PRIMARY;
    return this.heard.has(primary)
      ? undefined
      : `The replica set calls its primary ${primary}, which cannot be reached from here: make that address work, or name the primary in MONGODB_URI with directConnection=true.`;
  }

  private onConnection(root: NodeJS.ErrnoException | undefined): string | undefined {
    const { tls } = this.client.options;
    const code = String(root?.code);
    if (code === 'ERR_TLS_CERT_ALTNAME_INVALID') {
      return "MongoDB's TLS certificate is for another host name: use a name in MONGODB_URI that the certificate lists.";
    }
    if (code === 'CERT_HAS_EXPIRED' || code === 'CERT_NOT_YET_VALID') {
      return `The TLS certificate of the server in MONGODB_URI is out of date (${code}): renew it, or correct this machine's clock.`;
    }
    if (/SELF_SIGNED|UNABLE_TO_(?:GET|VERIFY)|CERT_(?:UNTRUSTED|SIGNATURE)/.test(code)) {
      return `MongoDB's TLS certificate is not trusted (${code}): set tlsCAFile in MONGODB_URI to the PEM file of the authority that signed it.`;
    }
    if (code.startsWith('ERR_OSSL')) {
      return `The tlsCertificateKeyFile in MONGODB_URI cannot be used (${code}): it must hold a certificate and its key as PEM, with tlsCertificateKeyFilePassword if the key has one.`;
    }
    const endedHandshake = code === 'ECONNRESET' && root?.syscall === undefined;
    if (tls && (endedHandshake || code === 'ERR_SSL_WRONG_VERSION_NUMBER')) {
      return 'The server in MONGODB_URI does not answer in TLS: switch TLS on there, or set tls=false.';
    }
    const wasClosed = root instanceof MongoNetworkError && root.message.endsWith('closed');
    if (!wasClosed && code !== 'ECONNRESET' && !code.startsWith('ERR_SSL')) return undefined;
    return tls
      ? 'The server in MONGODB_URI closed the connection: if it asks for a client certificate, set tlsCertificateKeyFile.'
      : 'The server in MONGODB_URI closed the connection: set tls=true if it requires TLS, or else check the port.';
  }
}
