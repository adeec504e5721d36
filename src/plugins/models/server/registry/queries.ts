import type { PageQuery } from '../../../../contracts/common';
import type { Model } from '../../../../contracts/models';
import { Page, pageSize } from '../../../../platform/paging';
import { invalid } from '../../../../platform/problem';
import { catalogueOf, findModel } from './catalogue';
import type { Owner } from './owner';
import { presentModel } from './present';

export async function listModels(owner: Owner, query: PageQuery): Promise<Page<Model>> {
  if (query.sort) throw invalid('sort', 'Models come in the order of their levels');
  const catalogue = await catalogueOf(owner);
  const size = pageSize(query);
  const rows = catalogue.models.slice((query.page - 1) * size, query.page * size);
  return new Page(rows, catalogue.models.length, query.page, size).map((row) => presentModel(catalogue, row));
}

export async function getModel(owner: Owner, id: string): Promise<Model> {
  const catalogue = await catalogueOf(owner);
  return presentModel(catalogue, findModel(catalogue, id));
}
