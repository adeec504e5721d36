import type { TemplateFields } from '../../../../contracts/templates';

/** What a moderator can begin a new template with. */
export const STARTERS: TemplateFields[] = [
  {
    name: 'How-to guide',
    description: 'Steps that take a reader to one goal.',
    tags: ['how-to'],
    markdown: `Say in one sentence what the reader will have at the end.

## Before you start

- What they need

## Steps

1. The first step
2. The next

## Check that it worked
`,
  },
  {
    name: 'Runbook',
    description: 'What to do when an alert fires.',
    tags: ['runbook'],
    markdown: `Last tried on {{date}} by {{author}}.

## Symptoms

## Who is affected

## Find the cause

## Mend it

## If that fails, call
`,
  },
  {
    name: 'Decision record',
    description: 'What was decided, and why.',
    tags: ['decision'],
    markdown: `Proposed on {{date}} by {{author}}.

## The problem

## The options

## The decision

## What follows from it
`,
  },
];
