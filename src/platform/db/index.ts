import { AsyncLocalStorage } from 'node:async_hooks';
import type { Client, QueryArrayResult } from 'pg';
import { environment } from '../environment';
import { newId } from '../ids';
import { host } from '../strapi';
import { gathering } from '../turns';
import { isEmbedded } from './connection';
import { overtake } from './overtaking';
import { type Pool, pool, settingStatements } from './pool';
import { inWritersTurn } from './queues';
import { ROW_TYPES, toObjects } from './rows';
import type { Sql } from './sql';

export { isEmbedded };
export { commitCount } from './commits';
export { columnsOf, insertInto, objectOf, takeExcluded } from './insert';
export { ALWAYS, OPEN_TRANSACTION, untouched } from './overtaking';
export { aheadOfQueue, giveWayToQueue, giveWayToReads, inCostlyTurn } from './queues';
export { all, eachOf, join, json, raw, sql, Sql } from './sql';

interface Transaction {
  /** Null once it has ended: a timer started inside it may outlive it. */
  connection: Client | null;
  afterCommit: (() => void)[];
}

export interface QueryOptions {
  /** Keeps the statement's plan. For hot queries whose text and best plan do not vary. */
  prepared?: boolean;
  /** For a read that need not wait for another's transaction, as long as this holds inside it. See overtaking.ts. */
  overtakes?: Sql;
  /** Callers who ask the same in one turn of the event loop share a statement, which starts after each has asked. */
  together?: boolean;
}

const current = new AsyncLocalStorage<Transaction>();

// Processes that share the embedded database share one session, and so its statement names.
const STATEMENT_PREFIX = newId().slice(0, 8);
const statementNames = new Map<string, string>();

function statementName(text: string): string {
  const name = statementNames.get(text) ?? `${STATEMENT_PREFIX}_${statementNames.size}`;
  statementNames.set(text, name);
  return name;
}

/** Lends the running transaction's connection, or else one from the pool. */
export async function withConnection<T>(use: (connection: Client) => Promise<T>): Promise<T> {
  const held = current.getStore()?.connection;
  if (held) return use(held);
  const connection = await pool().acquireConnection();
  try {
    return await use(connection);
  } finally {
    void pool().releaseConnection(connection);
  }
}

const gather = gathering<null, QueryArrayResult>();

function execute(query: Sql, options: QueryOptions = {}): Promise<QueryArrayResult> {
  if (!options.together || db.inTransaction()) return send(query, options);
  const { text, values } = query.compile();
  return gather(statementName(text) + JSON.stringify(values), null, () => send(query, options));
}

async function send(query: Sql, { prepared, overtakes }: QueryOptions): Promise<QueryArrayResult> {
  const sender =
    (lane: string) =>
    (statement: Sql, connection: Client): Promise<QueryArrayResult> => {
      const { text, values } = statement.compile();
      const name = prepared ? statementName(text) + lane : undefined;
      return connection.query({ text, values, name, types: ROW_TYPES, rowMode: 'array' });
    };
  const early =
    overtakes && isEmbedded() && !db.inTransaction() && (await overtake(query, overtakes, sender('o')));
  return early || withConnection((connection) => sender('')(query, connection));
}

/**
 * SQL on Strapi's connection pool. Columns come back in camelCase, times as ISO strings, `jsonb`
 * parsed and `bigint` as numbers.
 */
export const db = {
  async rows<Row>(query: Sql, options?: QueryOptions): Promise<Row[]> {
    return toObjects<Row>(await execute(query, options));
  },

  async one<Row>(query: Sql, options?: QueryOptions): Promise<Row | undefined> {
    return toObjects<Row>(await execute(query, options))[0];
  },

  /** The first column of every row. */
  async column<Value>(query: Sql, options?: QueryOptions): Promise<Value[]> {
    return (await execute(query, options)).rows.map((row: unknown[]) => row[0] as Value);
  },

  /** The number of rows that the statement touched. */
  async run(query: Sql, options?: QueryOptions): Promise<number> {
    return (await execute(query, options)).rowCount ?? 0;
  },

  /**
   * Every query inside `work` joins the transaction, Strapi's own too; so does a nested call.
   * The embedded database serves nobody else meanwhile: never wait here for a model or the network.
   */
  async transaction<T>(work: () => Promise<T>): Promise<T> {
    if (db.inTransaction()) return work();
    // Strapi would nest it in the caller's, whose commit is not the hub's to make.
    if (host().db.inTransaction())
      throw new Error("The hub cannot write inside a transaction of Strapi's. Call it after the commit.");
    const transaction: Transaction = { connection: null, afterCommit: [] };
    const result = (await inWritersTurn(() =>
      host().db.transaction(async ({ trx }) => {
        transaction.connection = await (trx as { client: Pool }).client.acquireConnection();
        try {
          if (environment().database === 'shared')
            await transaction.connection.query(settingStatements('LOCAL'));
          const value = await current.run(transaction, work);
          // Knex swallows a failed COMMIT, and Postgres turns one after an error into a silent ROLLBACK.
          // The chained transaction is an empty one for Knex to end.
          const { command } = await transaction.connection.query('COMMIT AND CHAIN');
          if (command !== 'COMMIT') throw new Error('The transaction was rolled back.');
          return value;
        } finally {
          transaction.connection = null;
        }
      }),
    )) as T;
    transaction.afterCommit.forEach((callback) => callback());
    return result;
  },

  inTransaction(): boolean {
    return Boolean(current.getStore()?.connection);
  },

  /** Runs `callback` once the running transaction has committed; at once if there is none. */
  afterCommit(callback: () => void): void {
    const transaction = current.getStore();
    if (transaction?.connection) transaction.afterCommit.push(callback);
    else callback();
  },
};
