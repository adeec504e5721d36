import { sql, type Sql } from '../../../../platform/db';

/** A slug without its last segment; empty at the top. */
export function folderOf(slug: Sql): Sql {
  return sql`left(${slug}, -strpos(reverse(${slug}) || '/', '/'))`;
}

/** Whether `column` is the slug or lies below it, as one range of an index. In byte order, '0' comes straight after '/'. */
export function within(column: Sql, slug: Sql): Sql {
  return sql`(${column} ~>=~ ${slug} AND ${column} ~<~ (${slug} || '0')
    AND (${column} = ${slug} OR ${column} ~>=~ (${slug} || '/')))`;
}
