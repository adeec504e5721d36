import { RightOfWay } from '../../../src/platform/right-of-way';
import { Slots } from '../../../src/platform/slots';
import { gathering } from '../../../src/platform/turns';

afterEach(() => jest.useRealTimers());

/** A task that notes when it starts, and ends when it is told to. */
function pending(started: string[], name: string) {
  let settle!: { end: (value: string) => void; fail: (error: Error) => void };
  const result = new Promise<string>((end, fail) => (settle = { end, fail }));
  return { ...settle, run: () => (started.push(name), result) };
}

test('a leased slot passes on in order: when its call ends, fails or outstays the lease', async () => {
  jest.useFakeTimers();
  const [slots, started] = [new Slots(1), [] as string[]];
  const tasks = ['a', 'b', 'c', 'd'].map((name) => pending(started, name));
  const results = Promise.allSettled(tasks.map(({ run }) => slots.lease(100, run)));
  const startedAfter = async (ms: number) => (await jest.advanceTimersByTimeAsync(ms), started.join(''));

  expect(await startedAfter(99)).toBe('a');
  tasks[0]!.end('first');
  expect(await startedAfter(0)).toBe('ab');
  tasks[1]!.fail(new Error('second'));
  expect(await startedAfter(99)).toBe('abc');
  expect(slots.isCrowded).toBe(true);
  expect(await startedAfter(1)).toBe('abcd');
  tasks[2]!.end('third');
  tasks[3]!.end('fourth');
  expect(await results).toMatchObject([
    { value: 'first' },
    { reason: new Error('second') },
    { value: 'third' },
    { value: 'fourth' },
  ]);
  expect(jest.getTimerCount()).toBe(0);

  // A call that outstayed its lease does not free a second slot when it ends.
  for (const name of 'ef') void slots.lease(100, pending(started, name).run);
  expect(await startedAfter(1)).toBe('abcde');
});

test('a call that leaves its slot lets the next one start, and still gives its result', async () => {
  const slots = new Slots(1);
  const slow = pending([], '');
  const first = slots.lease(1e9, (leave) => (leave(), slow.run()));
  expect(await slots.lease(1e9, () => Promise.resolve('second'))).toBe('second');
  slow.end('first');
  expect(await first).toBe('first');
});

test('giving way lasts until the last task has ended, or the longest wait has passed', async () => {
  jest.useFakeTimers();
  const way = new RightOfWay();
  const [first, second] = [pending([], ''), pending([], '')];
  const taken = Promise.allSettled([way.take(first.run), way.take(second.run)]);
  const gone: string[] = [];
  const goneAfter = async (ms: number) => (await jest.advanceTimersByTimeAsync(ms), gone.join());

  void way.give(50).then(() => gone.push('early'));
  expect(await goneAfter(49)).toBe('');
  void way.give(50).then(() => gone.push('late'));
  first.end('');
  expect(await goneAfter(1)).toBe('early');
  second.fail(new Error());
  expect(await goneAfter(0)).toBe('early,late');
  await taken;
});

test('calls of one turn share a task by key, and a later call gets a new one', async () => {
  const gather = gathering<number, string>();
  const ask = (key: string, one: number) => gather(key, one, (all) => Promise.resolve(key + all.join()));
  expect(await Promise.all([ask('a', 1), ask('b', 2), ask('a', 3), ask('a', 1)])).toEqual([
    'a1,3',
    'b2',
    'a1,3',
    'a1,3',
  ]);
  expect(await ask('a', 4)).toBe('a4');
});
