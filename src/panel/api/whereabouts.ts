import { type Whereabouts, WHEREABOUTS_PATH } from '../../contracts/addresses';

let known: Whereabouts | undefined;

/** Asked of the server, since an app can change its settings without building the panel again. */
export async function whereabouts(): Promise<Whereabouts> {
  if (known) return known;
  const response = await fetch(WHEREABOUTS_PATH);
  if (!response.ok) throw new Error(`${WHEREABOUTS_PATH} answered ${response.status}.`);
  return (known = (await response.json()) as Whereabouts);
}
