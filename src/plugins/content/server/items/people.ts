import type { Person } from '../../../../contracts/items';
import { db, sql } from '../../../../platform/db';

export type People = (id: string | null) => Person | null;

export async function loadPeople(ids: (string | null)[]): Promise<People> {
  const wanted = [...new Set(ids.filter((id) => id !== null))];
  const people =
    wanted.length === 0
      ? []
      : await db.rows<Person>(
          sql`SELECT document_id AS id, email, name FROM members WHERE document_id = ANY(${wanted})`,
          { prepared: true },
        );
  return (id) => people.find((person) => person.id === id) ?? null;
}
