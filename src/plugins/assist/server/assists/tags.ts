import { z } from 'zod';
import type { AssistResult } from '../../../../contracts/assist';
import { LIMITS } from '../../../../contracts/limits';
import type { Hit } from '../../../../contracts/search';
import { db, sql } from '../../../../platform/db';
import { generate, pagePrompt } from '../../../models/server';
import { keyWords } from '../text/key-words';
import { plainLine } from '../text/plain-line';
import { neighboursOf, termsOf } from './neighbours';
import type { Subject } from './subject';
import { MOST_TAGS, rankTags } from './tag-ranking';

const KNOWN_TAGS = 2000;
const OFFERED_TAGS = 40;

// A small model goes on with a list until its schema ends it. A longer list is no fault, so it is not checked.
const Reply = z.object({ tags: z.array(z.string().max(LIMITS.tagLength)).min(1).meta({ maxItems: 6 }) });

/** The most used first. */
function tagsInUse({ surroundings }: Subject): Promise<string[]> {
  return db.column(sql`
    SELECT tag FROM items i, jsonb_array_elements_text(i.tags) AS tag
    WHERE i.tags <> '[]' AND ${surroundings}
    GROUP BY tag ORDER BY count(*) DESC, tag LIMIT ${KNOWN_TAGS}`);
}

/** Those worth a model's attention: the neighbours', then those whose words the page has, then the most used. */
function offered(inUse: string[], neighbours: Hit[], text: string): string[] {
  const words = keyWords(text);
  const inText = inUse.filter((tag) => [...keyWords(tag)].some((word) => words.has(word)));
  return [...new Set([...neighbours.flatMap(({ tags }) => tags), ...inText, ...inUse])].slice(
    0,
    OFFERED_TAGS,
  );
}

/** A model's tags, each spelt as the hub already spells it. */
function aligned(tags: string[], inUse: string[]): string[] {
  const fold = (tag: string): string => tag.toLowerCase().replace(/[\s_-]+/g, '-');
  const cleaned = tags.map((tag) => plainLine(tag).replace(/^#/, '').toLowerCase()).filter(Boolean);
  const spelt = cleaned.map((tag) => inUse.find((known) => fold(known) === fold(tag)) ?? tag);
  return [...new Set(spelt)].slice(0, MOST_TAGS);
}

export async function suggestTags(subject: Subject, signal?: AbortSignal): Promise<AssistResult<'tags'>> {
  const { givenTitle: title, text } = subject.reading;
  const terms = await termsOf(subject);
  const neighbours = await neighboursOf(subject, terms, 'hybrid');
  const inUse = await tagsInUse(subject);
  return generate(
    subject.actor,
    {
      async withModel(model) {
        const page = { title, markdown: subject.markdown, tagsInUse: offered(inUse, neighbours, text) };
        const { tags } = await model.json(pagePrompt('tags', page, model.budget), Reply);
        return { tags: aligned(tags, inUse) };
      },
      builtin: () => ({ tags: rankTags({ title, text, terms, inUse, neighbours }) }),
    },
    signal,
  );
}
