import type { Test } from 'supertest';
import type { Item } from '../../src/contracts/items';
import {
  addCollection,
  addDraft,
  addPublished,
  newCast,
  ok,
  type Caller,
  type Cast,
  type PageFields,
} from './api';

/** A cast, a public collection for each test, and short ways to put an item of the author's through its paces. */
export class Stage {
  cast!: Cast;
  collectionId = '';

  draft(fields: Partial<PageFields> = {}): Promise<Item> {
    return addDraft(this.cast.author, { collectionId: this.collectionId, ...fields });
  }

  async submitted(fields: Partial<PageFields> = {}): Promise<Item> {
    const item = await this.draft(fields);
    await ok(this.submit(item));
    return item;
  }

  published(fields: Partial<PageFields> = {}): Promise<Item> {
    return addPublished(this.cast.author, this.cast.moderator, {
      collectionId: this.collectionId,
      ...fields,
    });
  }

  open({ id }: { id: string }, snapshot: object, caller: Caller = this.cast.author): Test {
    return caller.post(`/api/items/${id}/draft`, { snapshot });
  }

  save(
    { id, version }: { id: string; version: number },
    snapshot: object,
    caller: Caller = this.cast.author,
  ): Test {
    return caller.patch(`/api/items/${id}/draft`, { snapshot, version });
  }

  submit({ id }: { id: string }, caller: Caller = this.cast.author): Test {
    return caller.post(`/api/items/${id}/draft/submit`);
  }

  withdraw({ id }: { id: string }): Test {
    return this.cast.author.post(`/api/items/${id}/draft/withdraw`);
  }

  moderate({ id }: { id: string }, step: string, body?: object): Test {
    return this.cast.moderator.post(`/api/items/${id}/moderate/${step}`, body);
  }

  /** Opens a draft with the change, and gets it published. */
  async revise(item: { id: string }, snapshot: object): Promise<Item> {
    await ok(this.open(item, snapshot));
    await ok(this.submit(item));
    await ok(this.moderate(item, 'approve'));
    return ok(this.live(item));
  }

  /** The item as a visitor gets it. */
  live({ id }: { id: string }): Test {
    return this.cast.anonymous.get(`/api/items/${id}`);
  }

  working({ id }: { id: string }): Promise<Item> {
    return ok(this.cast.moderator.get(`/api/items/${id}/working`));
  }

  /** The ids that a list gives the caller, within this test's collection. */
  async listed(caller: Caller, query: object = {}, path = '/api/items'): Promise<string[]> {
    return (await ok<Item[]>(caller.get(path, { collection: this.collectionId, ...query }))).map(
      ({ id }) => id,
    );
  }
}

/** Call it once at the top of a test file. */
export function useStage(): Stage {
  const stage = new Stage();
  beforeAll(async () => {
    stage.cast = await newCast();
  });
  beforeEach(async () => {
    stage.collectionId = (await addCollection(stage.cast.moderator)).id;
  });
  return stage;
}
